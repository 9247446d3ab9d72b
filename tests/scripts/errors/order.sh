#!/bin/bash
# A builtin's message comes after the whole lines that it has printed, and before the rest.
plainly() { "$@" 2>&1 | sed 's/[^ ]*order.sh: line .*/message/'; }
a=1 b=2
plainly declare -p a missing b
plainly kill -l 2 999 3
plainly printf '%d\n' 1 x 2
plainly printf 'held %d\n' x
printf 'one\n%d%n\n' x count 2>/dev/null
echo "$count"
declare -p a missing 2>&1 >/dev/full | grep -c 'write error'
