#!/bin/bash
# BASH_COMPAT, the options that mirror it, and what earlier levels do to variables and expansions.
level() { echo "${BASH_COMPAT-unset}" $(shopt | grep 'compat.*on'); }
shopt -s compat42; level
shopt -s compat31; level
shopt -u compat44; level
(shopt -s compat40; level); level
shopt -u compat31; level
BASH_COMPAT=4.3; level
scoped() { local BASH_COMPAT=41; level; }
scoped; level
unset BASH_COMPAT; level
for value in 30 31 5.2 53 4 4.2.1 x ''; do
    { BASH_COMPAT=$value; } 2>said
    echo "'$value': $(wc -l <said) message"
done

hidden() { local kept=0; kept=1 export kept; }
for BASH_COMPAT in 44 50 51 52; do
    echo "level $BASH_COMPAT"
    (hidden; echo "kept: ${kept-no}")
    RANDOM=42
    echo "$RANDOM $RANDOM"
    list=(1 2)
    declare -A map=([key]=value)
    test -v 'map[@]'; echo "any: $?"
    unset 'list[@]' 'map[@]'
    declare -p list map 2>/dev/null
    declare -l lower=
    echo "${lower:=ABC}"
    declare -A counts=()
    key='$(echo again)'
    ((counts[$key]++))
    echo "${!counts[@]}"
done
