#!/bin/bash
# Associative arrays, and the order that they are visited in.
exec 2>/dev/null
declare -A m=([one]=1 [two]=2 ['a b']=3 [three]=4)
m[one]+=1 m[é]=5
m+=([two]+=2 [four]=4)
m=zero
unset 'm[three]'
declare -p m
declare -A pairs=(k v 'x y' z odd)
declare -p pairs
key='a]$b'
m[$key]=tricky
unset 'm[$key]'
echo "${#m[@]}"

declare -A big
for ((i = 0; i < 9000; i++)); do big[key$i]=$i; done
for ((i = 0; i < 9000; i++)); do ((i % 9 == 0)) || unset "big[key$i]"; done
for ((i = 0; i < 9000; i++)); do big[new$i]=$i; done
echo "${!big[*]}" | cksum

fresh() { local -A m=([only]=1); declare -p m; }
fresh
declare -Ai counts=([a]=1+1)
counts[a]+=3
declare -p counts
key=
(m[$key]=x; echo not reached)
echo $?
