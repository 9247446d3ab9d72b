#!/bin/bash
# Breadth-first search with a queue and a map keyed by coordinates.
size=${1:-110}
declare -A distance=(["0,0"]=0)
queue=("0 0") head=0 farthest=0
while ((head < ${#queue[@]})); do
    read -r x y <<<"${queue[head++]}"
    here=${distance[$x,$y]}
    ((here > farthest)) && farthest=$here
    for step in "1 0" "0 1" "-1 0" "0 -1"; do
        set -- $step
        nx=$((x + $1)) ny=$((y + $2))
        ((nx < 0 || ny < 0 || nx >= size || ny >= size || (nx * 7 + ny * 13) % 11 == 3)) && continue
        [[ -v distance[$nx,$ny] ]] && continue
        distance[$nx,$ny]=$((here + 1))
        queue+=("$nx $ny")
    done
done
echo "${#distance[@]} $farthest"
