#!/bin/bash
mkdir folder; mkfifo pipe; : >empty; echo text >full; ln -s full link; ln -s nowhere broken
chmod 6755 full; chmod 0 empty; chmod +t folder
touch -d 2001-01-01 empty; touch -a -d 2001-01-01 full
for file in folder pipe empty full link broken missing /dev/null; do
    printf '%s:' "$file"
    for op in a b c d e f g h k L p r S u w x; do [ -$op "$file" ] && printf ' %s' $op; done
    echo
done
[ -s full ] && [ ! -s empty ] && [ -O full ] && [ -G full ] && [ -N full ] && [ ! -N empty ] && echo owned
for pair in 'full empty' 'empty full' 'full link' 'full missing' 'missing full' 'missing missing'; do
    set -- $pair
    [ "$1" -nt "$2" ]; newer=$?
    [ "$1" -ot "$2" ]; older=$?
    [ "$1" -ef "$2" ]; echo "$pair: $newer $older $?"
done
[ -f /dev/fd/3 ] 3<full && [ -d /dev/stdin ] <folder && echo descriptors
[ $'1\r' -eq 1 ] 2>/dev/null; echo "carriage return $?"
[ -t 0 ] </dev/null || [ -t x ] || [ -t 99999999999 ] || echo 'no terminal'
