#!/bin/bash
# Each short path, followed by what makes it give way to the general one.
show() { printf '%s:' "$#"; printf '<%s>' "$@"; echo; }
LC_ALL=C.UTF-8

x='Ab1 [z]@Z' wide='Abé1 cÉ'
show "${x^^}" "${x,,}" "${x~~}" "${wide^^}" "${wide,,}" "${wide~~}" "${x^^[b]}"
show "${x//[a-z]}" "${x//[!a-z]/-}" "${wide//[!a-z]}" "${wide//[a-z]/-}"
show "${x//[a-z]/--}" "${x//[a-z]/&}" "${x/[a-z]/-}" "${wide//[éb]/-}" "${wide#*[!A-z]}"

x=$' a\tb  c\n' blank=' ' glob='/de[v] x'
show $x $blank $glob
IFS=' b'
show $x
unset IFS

dense=(a '' 'b c') holes=(a b c) sparse=([1000000]=far [2]=near) none=() scalar=s
declare -A map=([k]=v)
declare -n reference=dense
unset 'holes[1]'
holes[2]=$((3))
show "${dense[@]}" "${holes[@]}" "${sparse[@]}" "${none[@]}" "${scalar[@]}" "${map[@]}"
show "${reference[@]}" "${dense[*]}" "${#dense[@]}" "${!holes[@]}" ${dense[@]}
