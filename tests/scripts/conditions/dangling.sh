#!/bin/sh
# A final -a or -o has a false operand.

for words in 'x -a' 'x -o' '-n x -a' '-n x -o' '-z x -o' 'x = x -a' 'x = x -o' '-n -a' 'x = -o'; do
    test $words
    echo "$words: $?"
done
