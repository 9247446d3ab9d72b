#!/bin/bash
# Each line trips a guard of the short ways through tests and calls.
count() { echo "$# argument(s): $*"; }
n=105 empty='' spaced='1 2' padded=' 7'
[ $n -gt $((n - 1)) ] && echo "plain, $_"
count $n "$empty" $((n * 2))
echo "$_"
count $empty $spaced
count $((n += 1)) $n
count 1 2 3 4 5 6 7
[ "$padded" -eq 7 ] && echo padded
[ $spaced -eq 1 ] 2>/dev/null
echo "split operand: $?"
[ 1 -eq 1 } 2>/dev/null
echo "no bracket: $?"
IFS=0
count $n $((n + 0))
[ $n -eq 106 ] 2>/dev/null
echo "digit in IFS: $?"
unset IFS
zero=$((0))
([ $((n / zero)) -eq 1 ]; echo unreached) 2>/dev/null
echo "division: $?"
[() { echo overridden; }
[ 1 -eq 2 ]
