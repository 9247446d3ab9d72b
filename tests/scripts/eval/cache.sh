#!/bin/bash
# A text that comes back is parsed again whenever it might parse differently.
shopt -s expand_aliases
greet() { echo function; }
for round in 1 2 3 4 5 6; do
    [ $round = 4 ] && alias greet='echo alias'
    [ $round = 6 ] && unalias greet
    eval 'greet'
done
for round in 1 2 3; do
    eval '[ $round = 3 ] && alias greet="echo midway"
greet'
done
for round in 1 2 3 4; do
    [ $round = 4 ] && shopt -u extglob || shopt -s extglob
    eval 'case a in @(a|b)) echo extended ;; esac' 2>/dev/null || echo "malformed $?"
done
for round in 1 2 3; do
    eval 'echo "before the error"
fi' 2>/dev/null
done
printf 'echo "sourced $# $1"\nreturn 5\necho unreached\n' >part
for round in 1 2 3; do . ./part "$round"; done
echo "$? $#"
false
eval ''
echo "empty: $?"
