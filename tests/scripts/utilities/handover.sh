#!/bin/sh
# Cases that only the real program can get right.
echo text >file
: >empty
ln -s file link
mkdir folder
mkfifo fifo
cat empty link
cat missing 2>/dev/null
echo "missing: $?"
cat folder 2>/dev/null
echo "folder: $?"
echo through >fifo &
cat fifo
wait
echo named | cat /dev/stdin
env echo piped | tr a-z A-Z
cat /proc/self/comm
cat file 2>/dev/null >>file
echo "own output: $? $(cat file)"
cat <&- 2>/dev/null
echo "closed input: $?"
basename a/b 2>/dev/null >&-
echo "closed output: $?"
basename a/b 2>/dev/null >/dev/full
echo "full: $?"
expr 9223372036854775807 + 1
printf 'a\0b\n' | grep -c b
printf '\303\251\n' | LC_ALL=C sed 's/./x/g'
echo aa | POSIXLY_CORRECT=1 sed 's/[\n]//;s/a/b/'

# A broken pipe ends the tool, and the shell that called it goes on.
{
    while cat file 2>/dev/null; do :; done
    echo survived >report
} | head -n 1
cat report
