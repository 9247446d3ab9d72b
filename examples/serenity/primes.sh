#!/usr/bin/env Shell
# The primes up to a limit, found by dividing by those in the list so far.
#
#   sh2c --run primes.sh 50
limit=${value_or_default ARGV 100}
primes=()

is_prime(n) {
    for p in $primes {
        test ${math 'p * p'} -gt $n && break
        test ${math 'n % p'} -eq 0 && return 1
    }
    return 0
}

for n in {2.."$limit"} {
    if is_prime $n { primes=${concat_lists $primes $n} }
}
echo "${length $primes} primes: ${join ', ' $primes}"
