#!/bin/bash
# Specialised assignments to variables that are not plain.
declare -i whole
declare -u upper
declare -n alias=target
export shared
for value in 5 2+2 word; do
    word=9
    whole=$value
    whole+=1
    upper=$value
    upper+=x
    alias=$value
    shared=$((word + 1))$value
    echo "$whole $upper $target $(printenv shared)"
done

for round in 1 2; do
    ((frozen = round))
    echo "$? $frozen"
    readonly frozen
done 2>/dev/null

# A name that is an integer in one function only.
counted() { local -i n=$1; n+=2; n=n*2; echo "$n"; }
spelled() { local n=$1; n+=2; n=n*2; echo "$n"; }
for value in 1 1+1; do counted $value; spelled $value; done

# The first write in a subshell has to be saved for undoing.
outer=1 list=(1 2)
for round in 1 2; do
    (
        for step in 1 2; do ((outer += step, list[1] += step)); list+=("$step"); done
        echo "$outer ${list[*]}"
    )
done
echo "$outer ${list[*]}"

# A scalar that is really an array, and one that is computed.
for round in 1 2; do
    list=$round copy=$list line=$LINENO
    echo "${list[*]} $copy $line"
done
