#!/bin/bash
# An error quotes only the start of a long text.
cat >long.sh <<'END'
text=$(printf '%200000s' '' | tr ' ' "$2")
eval "$1"
END
brief() {
    local said
    said=$("$1" long.sh "$2" "$3" 2>&1)
    ((${#said} > 0 && ${#said} < 600)) && echo "$1: $2"
}
for shell in sh bash yash; do
    brief "$shell" ': $((text))$((text + 1))' @
    brief "$shell" ': $((1 + $text))' '('
done
brief bash ': $((8#$text))' 9
brief bash 'list[$text]=1' '*'
brief bash 'list=([$text-9]=1)' 0
brief bash 'declare -i number=$text' +
brief yash 'list=(a); : "${list[text]}"' x
