#!/bin/sh
# Words, redirections and assignments, in the order that POSIX gives them.
x=old
x=new echo "$x"
show() { echo "in function: $x"; }
x=temporary show
echo "after function: $x"
x=lasting :
echo "after special builtin: $x"
x=fleeting command :
echo "after command: $x"
x=child sh -c 'echo "in child: $x"'
x=$(exit 3) y=$(exit 4)
echo "last substitution: $?"
$(exit 5)
echo "no words left: $?"
{ x=skipped >/no/such/folder/file; } 2>/dev/null
echo "failed redirection: $? [$x]"
words='a b' keeper=export
export one=$words
command export two=$words
$keeper three=$words
echo "$one,$two,$three"
trap 'echo "an EXIT trap is not redirected"' EXIT >/dev/null &
wait
echo hidden >file
command exec 3<file
read -r line <&3
echo "$line"
