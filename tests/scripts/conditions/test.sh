#!/bin/sh
# Operators are told from operands by the number of words.
try() { test "$@" 2>/dev/null; printf '%s: %s\n' "$?" "$*"; }
try; try ''; try -n; try '!'
try '!' ''; try -z ''; try -n ''; try x y
try = = =; try '!' = '!'; try '(' x ')'; try '!' -z x; try a -a ''; try '' -o b; try a b c
try '!' a = b; try '(' -z x ')'
try a = a -a b != b; try a = b -o '(' 1 -lt 2 -a '!' -z x ')'; try '' -a '' -o x
try '(' a = a; try a = a -a b = b extra
try a '<' b; try a '>' b
for op in -eq -ne -lt -le -gt -ge; do try ' -3' $op '+03 '; done
try 1 -eq x; try '' -eq 0; try 99999999999999999999 -gt 1
[ a = a 2>/dev/null; echo "unclosed $?"
