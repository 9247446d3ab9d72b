#!/bin/bash
# At level 3.1 quotes do not matter in the expression of =~, in a loop as outside one.

for level in 52 31 32; do
    BASH_COMPAT=$level
    [[ abc =~ "a.c" ]]
    echo "$level: $?"
    [[ B < a && b > A ]]
    echo "$level: $?"
done
