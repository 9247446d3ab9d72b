#!/bin/sh
# A variable must hold a number, and there is no ++.
exec 2>/dev/null
octal=010 padded=' -0x10 ' empty= sum=1+2 n=3
echo $((octal + padded + empty + missing)) $(($sum * 2)) $((--n)) "$n"
for text in sum 'n++' '1, 2' '2 ** 2' '2#1' ''; do
    (echo $(($text))) || echo "refused: $text"
done
