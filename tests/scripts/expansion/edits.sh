#!/bin/bash
# Replacement, case and slices.
show() { printf '<%s>' "$@"; echo; }

x=abcabc empty=
show "${x/b/-}" "${x//b/-}" "${x/#a/-}" "${x/%c/-}" "${x/b*/-}" "${x//[ac]}" "${x//}" "${x/#/-}"
show "${empty/#/-}" "${empty//*/-}" "${unset/#/-}"
anchor='#a' amp='[&]'
show "${x/$anchor/-}" "${x/"$anchor"/-}" "${x//b/<&>}" "${x/b/\&}" "${x/b/$amp}" "${x/b/"$amp"}"
shopt -u patsub_replacement
show "${x/b/&}"
shopt -s nocasematch extglob
show "${x//B/-}" "${x#A}" "${x//+(a|b)/-}" "${x//?(b)/-}"
shopt -u nocasematch

x='hello World'
show "${x^}" "${x^^}" "${x,,}" "${x^^[lo]}" "${x^e}" "${x~}" "${x~~}"
show "${x:6}" "${x:1:3}" "${x: -5:2}" "${x:1:-1}" "${x:20}" "${x: -20}" "${x::2}" "${x:1+1:2*2}"
(: "${x:5:-9}") 2>/dev/null || echo ends before it starts
x=123456
show "${x:x=2}" "$x"

a=(one two [5]=six [9]=ten)
show "${a[@]:1:2}" "${a[@]:2}" "${a[*]: -5}" "${a[@]:20}" "${a[@]^}" "${a[@]#t}" "${a[*]/e/E}"
set -- p q r
show "${@:2}" "${@: -1}" "${*:1:2}" "${@:4}" "${@/q/x y}" ${@/q/x y}
(: "${@:1:-1}") 2>/dev/null || echo negative count
