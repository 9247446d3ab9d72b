#!/bin/bash
# A stage may run before the next has started. Each case here must make it stop doing so.
echo '# more output than a pipe holds'
while :; do echo y; done | head -n 1; echo "${PIPESTATUS[*]}"
printf '%200000s\n' '' | wc -c
printf '%200000s\n' '' | true; echo "${PIPESTATUS[*]}"

echo '# a loop that only a later stage can end'
{ echo before; until [[ -e flag ]]; do :; done; echo after; } | { : >flag; cat; }

echo '# opening, reading and writing a FIFO'
mkfifo fifo
{ read -r word <fifo; echo "$word"; } | { echo opened >fifo; cat; }
echo "$(cat fifo)" | { echo substituted >fifo; cat; }
exec 3<>fifo
{ read -r word <&3; echo "$word"; } | { echo read >&3; cat; }
printf '%100000s\n' '' >&3 | { read -r -N 100001 word <&3; echo "${#word}"; }
exec 3>&-

echo '# output that came before a program, or from inside a nested pipeline'
{ echo first; env echo second; } | cat
{ echo a; { echo b; env echo c; echo d; } | cat; echo e; } | tr -d '\n'; echo
{ [[ -p /dev/stdout ]] && echo pipe; env echo still; } | cat
{ [[ -p /dev/stdout ]] && echo pipe; } | cat

echo '# a reader that leaves early'
env yes | { read -r word; echo "$word"; }; echo "${PIPESTATUS[*]}"
env yes | { exec <&-; echo closed; }

echo '# nothing leaks'
x=0; x=1 | x=2; cd / | umask 077 | set -f; echo "$x $-"; [[ $PWD != / ]] && echo here
