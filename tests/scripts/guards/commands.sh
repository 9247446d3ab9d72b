#!/bin/bash
# Specialised commands whose meaning changes while their loop runs.
greet() { echo "function $1"; }
for round in 1 2 3; do
    greet $round 2>/dev/null || echo "gone $?"
    greet $round
    [ $round = 1 ] && greet() { echo "redefined $1"; }
    [ $round = 2 ] && unset -f greet
done 2>/dev/null

for round in 1 2; do
    test $round -gt 5
    echo "test $?"
    test() { return 7; }
done
unset -f test

for round in 1 2; do
    n=$((round + 1)) m=$n
    set -x
done 2>&1 | sed 's/^+* //'

for round in 1 2; do
    ((round - 2))
    trap 'echo "failed at $LINENO"' ERR
done
trap - ERR

(
    for round in 1 2; do
        [[ $round == 3 ]]
        echo "went on after $round"
        set -e
    done
)

leave() { return $1; }
for status in 3 300 -1; do
    leave $status
    echo "returned $?"
done

# A jump out of several loops, and one to a loop that is not in sight.
escape() { for i in 1 2; do break 2; done; echo after; }
for outer in a b; do
    for inner in x y; do
        case $inner in x) ;;& *) continue 2 ;; esac
    done
done
for round in 1 2; do escape; done

# Locals that hide something unusual, or are declared twice.
export exported=outer
hide() {
    local exported=$1 plain=$plain
    for i in 1 2; do local again=$i$again; done
    local plain=$plain. other=$plain
    echo "$(printenv exported) $plain $other $again"
}
plain=p
hide one
hide two

for round in 1; do
    false | true
    n=1
    echo "${PIPESTATUS[*]}"
done

forward() { count first "$@"; count "$@"; joined=$* quoted="<$*>"; count $* "$joined" "$quoted"; }
count() { echo -n "$#:$* "; }
for separators in ' ' - ''; do
    IFS=$separators
    forward a 'b c' ''
    forward
    echo
done
