#!/bin/bash
# Indexed arrays, dense and sparse.
exec 2>/dev/null
a=(x 'y z' [5]=five six [1]+=!)
a+=(seven)
a[-1]+=th a[2]=two
unset 'a[0]' 'a[-2]'
declare -p a
a[1000000000000]=far a[3]=near
a+=(further)
unset 'a[5]'
declare -p a
a=("${a[@]}" "${#a[@]}")
declare -p a

scalar=first
scalar[2]=third
declare -a converted=one 'quoted=(1 "2 3")' sized[4] empty=()
declare -ai sums=(1+1 2*3)
sums[0]+=5
declare 'quoted[1+1]=4'
declare -p scalar converted quoted sized empty sums
unset 'sums[@]'
echo "${#sums[@]}"

for ((i = 5000; i >= 0; i--)); do backwards[i]=$i; done
total=0
for i in "${backwards[@]}"; do ((total += i)); done
echo "${#backwards[@]} $total ${backwards[-1]}"

(a[-99]=x; echo not reached)
echo $?
for command in 'declare +a a' 'declare -A a' 'unset a[-99]' 'unset total[1]'; do
    $command
    echo "$command: $?"
done
readonly -a locked=(1)
(locked[1]=2; echo not reached)
(locked+=(2); echo not reached)
declare -p locked
