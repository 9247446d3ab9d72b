#!/bin/bash
# What is substituted into a subscript is data: it is not expanded a second time.
exec 2>/dev/null
key='$(echo>ran)' list=(5 6) plus=+
declare -A map
check() {
    ("$1")
    echo "$1: $?$([[ -e ran ]] && echo ' ran')"
    rm -f ran
}
indexed() { for _ in 1 2; do : $((list[$key])); done; }
unprepared() { : $((list[$key] $plus 1)); }
nested() { : $((list[list[$key]])); }
within_value() { local inner="list[$key]"; : $((list[$inner])); }
closes_bracket() { local inner="0]+list[$key"; : $((map[$inner] $plus 1)); }
offset() { : "${plus:list[$key]}"; }
keyed() { ((map[$key] $plus= 2)) && [[ ${!map[*]} == "$key" ]]; }
keyed_once() { shopt -s assoc_expand_once; keyed; }
seconds() { SECONDS="list[$key]" BASHPID="list[$key]"; }
for name in indexed unprepared nested within_value closes_bracket offset keyed keyed_once seconds; do
    check "$name"
done

# A variable's own value is arithmetic, subscripts and all.
own_value() { local sum="list[$key]"; : $((sum)); }
check own_value

index='0+1'
echo $((list[$index])) $((list[$index] $plus 1))
