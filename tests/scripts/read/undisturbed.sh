#!/bin/sh
# Here a trapped signal ends `read`. Nothing else that the shell attends to may do so.
printf '%s\n' one two >file
while read -r line; do echo "first stage: $line"; done <file | cat

mkfifo pipe
{ sleep 0.2; echo late; } >pipe &
sleep 0.05 &
read -r line <pipe
echo "a job has ended: $? $line"
wait

trap 'echo trap' USR1
{ kill -s USR1 $$; sleep 0.1; echo later; } >pipe &
(read -r line <pipe; echo "the trap is the parent's: $? $line")
wait
