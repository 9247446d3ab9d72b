#!/usr/bin/env Shell
# Each specialised form, with values that pass its guards and values that fail them.
compare(a b) {
    test $a -lt $b 2>/dev/null; printf '%s ' $?
    not [ $a = $b ]; printf '%s ' $?
    test -z $a; printf '%s ' $?
    test $a != long_constant_text; echo $?
}
compare 1 2
compare 02 2
compare '' x
compare long_constant_text long_constant_text
order(a b) { if test $a -le $b { echo ordered } else { echo status $? } }
order 3 10; order 010 9; order 4611686018427387904 4611686018427387905; order x 1
sum() { total=${math 'x * 2 + 1'}; echo $total (${math "$x - 1"}) }
total=none
for x in (4 -4 '08' ' 3' (5) 2305843009213693952 '') { sum }
divide(a b) { q=${math 'a / b'}; echo "$? [$q]" }
divide 7 2; divide 7 0; divide -9223372036854775808 -1
pick(i) { echo $items[$i] ${length $items} }
items=(a (b c)); pick 2; pick -1; pick 3; pick +1
items=text; pick 1
touch only.one
items=*.one; pick 0
copy() { to=$from; whole="$from"; echo ${length $to} ${length $whole} $1 }
from=(solo); copy; from=(a b); copy x; from=word; copy
export from=environment; unset from; copy
steps() { echo ${math 'n++ + ++n'} ${math '(n -= 1) ** 2'} $n }
n=1; steps
truth() { true; printf '%s ' $?; not false; printf '%s ' $?; test 1 = 1; echo $? }
truth
true() { return 3 }
test() { return 4 }
alias false=noop
truth
