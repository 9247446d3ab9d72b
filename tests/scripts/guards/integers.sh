#!/bin/bash
# Specialised arithmetic, given whatever is not a plain integer.
for x in 7 010 0x1f ' 3 ' '' 2+3 other -4 +5 9223372036854775807; do
    other=6
    sum=$((x + 1)) twice=$((${x:-0} * 2))
    ((x > 6)) && echo -n 'big '
    [[ $x -eq 8 ]] && echo -n 'eight '
    echo "$sum $twice"
done 2>/dev/null

for x in 8 08 ' 8' 8x ''; do
    [ "$x" -eq 8 ] 2>/dev/null
    echo -n "$? "
    if [ "$x" = 8 ]; then echo same; else echo different; fi
done

for divisor in 2 -1 0; do
    smallest=-9223372036854775808
    ((quotient = smallest / divisor, rest = smallest % divisor))
    echo "$? $quotient $rest"
    ((power = 2 ** divisor))
    echo "$? $power"
done 2>/dev/null

# Assignments wait for the guards, and are seen by what follows them.
for round in 1 2; do
    a=$round b=5 list=(0 0 0 0)
    c=$((a++ + a++ * b--))
    ((a > 3 && (b = 100), a < 4 ? (c += 1) : (c -= b++)))
    list[a++ - 2]=$a
    ((list[0]++, list[0]++, list[3] = a--))
    a=$((a++ + 10))
    text="$a-$((a += 1))-$a"
    let 'b += a' c--
    echo "$a $b $c ${list[*]} $text"
done

# An error part of the way through leaves the earlier assignments made, once.
for zero in 1 0; do
    count=0
    ((count++, count / zero, count++))
    echo "$count"
done 2>/dev/null

for digits in 10 fF 08 1+1 -1 ffffffffffffffffff g; do
    (
        sum=$((16#$digits * 2 + 0x$digits))
        echo -n "$sum "
        sum=$((10#$digits))
        echo "$sum"
    ) 2>/dev/null || echo refused
done
