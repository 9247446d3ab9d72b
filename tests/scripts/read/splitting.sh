#!/bin/sh
# How a line is shared among variables, and what backslashes do to it.
try() {
    separators=$1 line=$2
    shift 2
    printf "$line" | { IFS=$separators read "$@" a b c; echo "$? <$a><$b><$c>" | tr '\\' /; }
}
try ' ' '  one   two  three  four  \n'
try ' ' 'one\n'
try ' ' 'unfinished line'
try ' ' ''
try , 'a,,c,\n'
try , 'a,b,c,,\n'
try ', ' ' a , b,, d \n'
try '' ' a b \n'
try ' ' 'a\\ b c\\\nd e\\ \n'
try ' ' 'a\\ ,z c\\\nd\n' -r
try ' ' 'ends in\\'
try ' ' 'n\0ul byte\n'
echo ':x y:z' | { read IFS rest; echo "<$IFS><$rest>"; }
read 2>/dev/null </dev/null; echo "no name $?"
read 1x 2>/dev/null </dev/null; echo "bad name $?"
