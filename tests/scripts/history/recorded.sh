#!/bin/bash
# Under `set -o history` the commands of the script are recorded, and with -H expanded.

echo 'from before' >old
HISTFILE=old
set -o history
# a comment
echo "one $HISTCMD"

history -s made up
eval 'echo two'
history
set -H
echo !ev:1 !!
!nothing
echo "after $?"
shopt -u cmdhist
for i in 1
do :
done
history 4
set +o history
echo unseen
history 1
unset HISTFILE
