#!/bin/bash
# What the compatibility levels change in loops, errors and `hash`.
leave() { break; }
skip() { continue; }
for level in 52 44 43; do
    (
        BASH_COMPAT=$level
        echo "level $level"
        for i in 1 2; do leave; echo "after a function's break"; done
        for ((i = 0; i < 2; i++)); do skip; echo "after a function's continue"; done
        i=0
        while ((i++ < 1)); do (break; echo "after a subshell's break"); done
    ) 2>/dev/null
done

for level in 51 50; do (BASH_COMPAT=$level; hash -r; hash -l; echo "level $level"); done

set -o posix
shopt -s compat43
echo ${1=x}; echo same line
echo "next line: $?"
