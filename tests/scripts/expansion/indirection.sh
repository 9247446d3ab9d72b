#!/bin/bash
show() { printf '<%s>' "$@"; echo; }

target=value array=(a 'b c' [4]=e)
set -- first target
for name in target 'array[1]' 'array[@]' 'array[*]' 1 '#' @ missing; do
    show "${!name}" "${!name-unset}" "${!name:1}"
done
show "${!2}" "${!#}" "${!array[@]}" "${!target[@]}" "${#array[@]}" "${#array[1]}" "${#@}"
name=fresh
show "${!name=made}" "$fresh"
declare -n reference=target
show "${!reference}" "$reference"
zeta_b=1 zeta_a=2
show "${!zeta_@}" "${!zeta_*}" "${!no_such_prefix@}"
(name='not a name'; : "${!name}") 2>/dev/null || echo invalid name
(unset name; : "${!name}") 2>/dev/null || echo no name

none=() blanks=('' '')
show "${none[@]-unset}" "${none[@]+set}" "${blanks[@]:-null}" "${blanks[*]:-null}"
IFS=
show "${blanks[*]:-null}"
IFS=:
joined=${array[@]}
show "$joined" ${blanks[@]} end
(set -u; show "${none[@]}" "${#none[@]}"; : "${array[2]}") 2>/dev/null || echo unset element
declare -n one=two two=one
{ show "${one-circular}"; } 2>/dev/null
