#!/usr/bin/yash
try() { test "$@" 2>/dev/null; echo "$?: $*"; }
try a === a; try a '!==' a; try a '<=' a; try a '>=' b; try abc =~ '^a.c$'; try a =~ '('
try 1.02 -veq 01.2; try 1.9 -vlt 1.10; try 1.a -vlt 1.0; try 1.2 -vge 1.2.1; try b -vgt a
try 1 -vne 1; try '' -vle 0
try -o glob; try -o noglob; try -o '?errexit'; try -o '?unknown'
try '1 ' -eq 1; try -z = -o -z ''
[[ 1.10 -vgt 1.9 && abc == a* && abc =~ b ]]; echo "$?"
pattern='a\'; [[ a = $pattern && 'a\' != $pattern && 'a\' = "$pattern" ]]; echo "$?"
