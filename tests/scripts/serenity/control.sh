#!/usr/bin/env Shell
# Chains, branches, loops, and jumps out of what is nested in them.
false || false || echo third alternative
true && false || echo after a failed conjunction
true && set=yes
echo $set
grade(n) {
    if test $n -ge 90 { echo A } else if test $n -ge 80 { echo B }
    else if test $n -ge 70 { echo C }
    # still the same statement
    else { echo F }
}
for (95 85 75 5) { grade $it }
for index i x in (a b c d) {
    match $x {
        a { continue }
        c { match $i { 2 { break } } }
        * { inner=$i }
    }
    { break; echo not reached }
    echo "$i $x [$inner]"
}
first_even() {
    for $* {
        if test ${math "$it % 2"} = 0 { echo $it; return 7 }
    }
    return 9
}
first_even 1 4 6; echo $?
first_even 1; echo $?
only_assigns() { v=1 }
false; only_assigns; echo $?
for {1..9000000000000} { test $it = 3 && break; echo lazy $it }
list=(a b c)
for $list[1..2] { echo sliced $it }
echo $(for (1 2) { echo captured $it }) $(match x { x { echo arm } })
depth(n) { if test $n -gt 0 { depth ${math 'n - 1'} } else { echo bottom } }
depth 20000
for (1 2 3) { echo round $it; sh -c 'kill -TERM $$' 2>/dev/null }
echo $?
