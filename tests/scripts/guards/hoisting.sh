#!/bin/bash
# Loops whose guards are checked once, and that then meet what those guards are against.
values=(1 2 3+3 4 010 6) total=0 x=0
for ((i = 0; i < 6; i++)); do
    x=${values[i]}
    total=$((total * 2 + x))
done
echo "$total $x"

spoil() { step=2+1; }
i=0 step=1 total=0
while [ $i -lt 6 ]; do
    [ $i -eq 3 ] && spoil
    total=$((total + step)) i=$((i + 1))
done
echo "$total"

i=0 n=1
while ((i++ < 4)); do
    n=$((n + 1))
    if ((i == 2)); then n=${n}0; fi
done
echo "$n"

i=0 count=0
while ((i < 5)); do
    ((count++, i++))
    case $i in 3) readonly count ;; 2) continue ;; esac
    ((i >= 3)) && ((i++))
done 2>/dev/null
echo "$count $i"

trap 'echo "failed in round $i"; limit=1+3' ERR
limit=9
for ((i = 0; i < limit; i++)); do
    ((i - 2))
done
trap - ERR
echo "$i"

(
    set -e
    for ((i = 0; i < 9; i++)); do
        ((i - 3))
    done
    echo 'not reached'
)
echo "ended with $?"
