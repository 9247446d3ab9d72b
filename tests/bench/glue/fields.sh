#!/bin/bash
# Helpers that answer through $( ), with here-strings and short pipelines.
trim() {
    local text=$1
    text=${text#"${text%%[![:space:]]*}"}
    printf '%s' "${text%"${text##*[![:space:]]}"}"
}
total=0
for ((i = 1; i <= ${1:-100}; i++)); do
    line="  user$i : /home/user$i/notes.txt : $((i * 37))  "
    name=$(trim "$(cut -d: -f1 <<<"$line")")
    file=$(basename "$(trim "$(echo "$line" | cut -d: -f2)")")
    letters=$(printf '%s' "$name" | tr -d '0-9' | wc -c)
    first=$(printf '%s\n' "$file" "$name" | head -n 1)
    total=$((total + letters + ${#first}))
done
echo "$name $file $total"
