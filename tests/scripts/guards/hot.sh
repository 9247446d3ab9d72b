#!/bin/bash
# Loops and functions that run long enough to be compiled while they run.
eval '
declare -A seen
step() { local n=$1; ((seen[k$((n % 3))]++, total += n)); }
for ((i = 0; i < 9000; i++)); do
    step $i
    [ $i -lt 8000 ] && continue
    last=$i next=$((i + 1))
    ((i == 8500)) && break
done
echo "$total ${seen[k0]} $last $next"

for word in {1..9000}; do
    case $word in 8999) break ;; *0) ((tens++)) ;; esac
done
echo "$tens $word"

n=0
until [ $n -ge 9000 ]; do n=$((n + 1)) text=${text:+x}$n; done
echo "$? $text"
'
