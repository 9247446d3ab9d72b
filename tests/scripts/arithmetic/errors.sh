#!/bin/bash
# An error fails `let` and (( )), and abandons the command around $(( )).
exec 2>/dev/null
loop=loop
readonly fixed=1
for text in '1 +' '(1' '1 2' '1 ? 2' '08' '2#2' '65#1' '1 = 2' '1 / 0' '1 % 0' '2 ** -1' '1.5' \
    'a[' 'loop' 'fixed = 2' 'fixed++' '$' '-x = 1'; do
    let "$text"
    echo "$text: $?"
done
let
echo $?
(echo $((1 / 0)); echo not reached)
echo $?
(set -u; echo $((missing + 1)); echo not reached) || echo unset
printf -v deep '%.0s(' {1..5000}
let "${deep}1"
echo $?
