#!/bin/bash
# Specialised elements: holes, negative and huge subscripts, references, and the wrong kind.
list=(a b c)
for i in 0 2 5 -1 -4 1000000 -1; do
    found=${list[i]-none}
    list[i]=$found+
    list[i]+=$i
    echo "$found ${#list[@]} ${list[*]}"
done

numbers=(1)
for round in 1 2 3 4 5 6; do
    numbers+=("${numbers[0]}" "${numbers[-1]}" $round)
    numbers[${#numbers[@]}]=${numbers[1]}
done
echo "${numbers[*]}"

fill() {
    local -n into=$1
    for key in 1 2 1; do
        into[$key]=$((${into[$key]:-0} + 1))
        ((into[$key] *= 2))
    done
}
declare -A map=()
indexed=()
fill map
fill indexed
echo "${map[1]} ${map[2]} ${indexed[*]}"

# One name, an associative array in one call and an indexed one in the next.
lookup() { for key in k 0; do got=${table[$key]}; echo -n "[$got]"; done; echo; }
keyed() { local -A table=([k]=by-key); lookup; }
counted() { local -a table=(by-index); lookup; }
scalar() { local table=scalar; lookup; }
keyed
counted
scalar

declare -A tally
for key in a 'b c' a '*' 'x]y' 7; do
    ((tally[$key]++))
    tally[$key]+=0
done
for key in a 'b c' '*' 'x]y' 7; do echo -n "${tally[$key]} "; done
echo

# A loop over an array keeps the elements that it started with.
for item in "${indexed[@]}"; do
    indexed[2]=9
    echo "$item"
done

declare -A grid=([1,2]=here ['a]b']=odd ['$x']=dollar [1]=one)
for key in 1,2 'a]b' 9,9; do
    [[ -v grid[$key] ]] && echo -n "set " || echo -n "unset "
    unset 'grid[$key]'
    x=1 y=2
    ((grid[$x,$y,z] += 2))
    echo "${#grid[@]} ${grid[1,2,z]}"
done
list=(a b c d e)
for i in 1 -1 7 0; do
    unset "list[$i]"
    [[ -v list[i] || -v list ]] && echo "${list[*]}"
    [ $i = 7 ] && readonly list
done 2>/dev/null
echo "${#list[@]} left"
for i in 1; do
    (fresh=(1 2); fresh[]=$i; echo "an empty subscript is 0") 2>/dev/null || echo refused
done
