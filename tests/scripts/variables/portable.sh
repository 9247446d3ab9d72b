#!/bin/sh
# local, export, readonly and unset in the posix dialect.
exec 2>/dev/null
x=outer
inherit() { local x y=1; echo "$x $y"; unset x; echo "${x-unset}"; }
inherit
echo "$x"
export a="it's" b
readonly c=1 d
export -p | grep -E ' (a=|b$)'
readonly -p
set | grep '^a='
for command in 'export c=2' 'unset c' 'export 1x' 'unset 1x' 'shift 9' 'export -n a'; do
    ($command; echo not reached)
    echo "$command: $?"
done
set -a
auto=1
printenv auto
