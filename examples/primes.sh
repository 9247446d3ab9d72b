#!/bin/sh
# Counts the primes below a limit, by trial division: the kind of loop that compiling speeds up most.
#
#   primes.sh [LIMIT]
limit=${1:-30000}

is_prime() {
    divisor=2
    while [ $((divisor * divisor)) -le "$1" ]; do
        [ $(($1 % divisor)) -ne 0 ] || return 1
        divisor=$((divisor + 1))
    done
}

count=0 largest=none n=2
while [ "$n" -lt "$limit" ]; do
    if is_prime "$n"; then
        count=$((count + 1)) largest=$n
    fi
    n=$((n + 1))
done
echo "$count primes below $limit; the largest is $largest"
