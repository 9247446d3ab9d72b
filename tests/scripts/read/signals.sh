#!/bin/bash
# A trap runs while read waits, and the line is still read.
mkfifo pipe; exec 3<>pipe
trap 'echo trapped; echo late >&3' USR1
{ sleep 0.1; kill -USR1 $$; } &
read -r -u 3 line
echo "$? $line"
wait
