#!/bin/bash
# Name references, to variables and to elements.
exec 2>/dev/null
target=1 list=(a b c)
declare -n ref=target chain=ref item='list[i]' all=list empty
chain+=2
((ref++))
i=2 item=z
all[0]=y
all+=(d)
echo "$target ${!chain} $item ${all[*]}"
empty=target
declare -i chain
declare -p empty chain target
unset ref
echo "${target-unset}"
unset -n ref
declare +n chain
declare -p chain ref

fill() { local -n out=$1; out=(one two); out[2]=three; }
fill result
echo "${result[*]}"
declare -n each
for each in first second; do each=set; done
echo "$first $second"

declare -n ping=pong pong=ping
echo "[$ping]"
for operand in self=self bad=1x list=target 'a[0]=x'; do
    declare -n "$operand"
    echo "$operand: $?"
done

same() { local -n list=list; list+=(e); (list=(lost)); echo "${list[*]}"; }
same
echo "${list[*]} [${item[0]}]"
