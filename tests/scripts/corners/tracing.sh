#!/bin/bash
# `set -x` shows subscripts and lists as written, and a declaration's lists as expanded.
exec 2>&1
word='a b' i=1
declare -A table
fill() { local -a items=($word "" [5]=z) none=() plain=1; }
set -x
list=(  1 "$word"
    [3]=$i )
list+=(z)
list[i + 1]=2
table["key $i"]+=3
fill
declare list+=(4)
set +x
{ BASH_XTRACEFD=9; } 2>&1 | grep -c BASH_XTRACEFD
