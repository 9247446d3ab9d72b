#!/bin/bash
# The status of loops and case, break and continue, and select.
for a in 1 2; do
    for b in 1 2 3; do
        [ $b = 2 ] && continue 2
        echo "$a$b"
    done
done
while :; do until false; do break 9; done; echo unreached; done
false
for a in; do :; done
echo "no rounds: $?"
i=0
while ((i++ < 2)); do (exit 7); done
echo "last round: $?"
for a in 1 2; do break 0; done 2>/dev/null
echo "bad count: $?"
for ((i = 0; i < 1 / 0; i++)); do :; done 2>/dev/null
echo "bad clause: $?"
readonly fixed=1
for fixed in 2; do echo unreached; done 2>/dev/null
echo "read-only: $?"
case abc in
a*) echo starts ;;&
*c) echo ends ;&
x) echo falls ;;
*) echo unreached ;;
esac
PS3='pick: '
select fruit in apple pear; do echo "[$fruit] $REPLY"; done 2>&1 <<<$'2\n\n9'
echo "select: $?"
COLUMNS=30
select n in {1..12}; do break; done 2>&1 <<<1
