#!/bin/bash
# Backtracking search with recursion, locals and arrays: the placings of n queens.
size=${1:-8} solutions=0
declare -a column rising falling
place() {
    local row=$1 col
    if ((row == size)); then
        ((solutions++))
        return
    fi
    for ((col = 0; col < size; col++)); do
        [[ -n ${column[col]} || -n ${rising[row + col]} || -n ${falling[row - col + size]} ]] && continue
        column[col]=1 rising[row + col]=1 falling[row - col + size]=1
        place $((row + 1))
        unset "column[$col]" "rising[$((row + col))]" 'falling[row - col + size]'
    done
}
place 0
echo "$solutions"
