#!/bin/bash
# A specialised `read`, on lines and variables that are not plain.
for line in 'a:b:c' ' a b ' $'one\ntwo' 'back\:slash:x' ''; do
    IFS=: read first rest <<<"$line"
    read -r line other <<<"$line"
    echo "[$first][$rest][$line][$other]"
done

declare -i number
declare -u upper
for line in '1+2 abc' '7 d e'; do
    read -r number upper <<<"$line"
    echo "$number $upper"
done

printf '%s\n' 'x,y\' z p,q 'last,unended' | head -c -1 | while IFS=, read a b || [ -n "$a" ]; do
    echo "[$a][$b] ${IFS@Q}"
done

printf '%s\n' 1,2 3,4 | while IFS=, read -r a b; do
    echo "[$a][$b]"
    readonly IFS
done 2>/dev/null

mkfifo silent
exec 3<>silent
for TMOUT in 0.05; do
    read -r a
    echo "timed out: $(($? > 128))"
done <&3
