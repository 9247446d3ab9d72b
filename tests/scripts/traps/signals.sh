#!/bin/sh
trap 'echo "usr1 $?"; false' USR1
kill -s USR1 $$; echo "kept $?"
sh -c 'kill -s USR1 $PPID; echo child done; exit 3'; echo "kept $?"
(kill -s USR1 $$; echo subshell first)
trap "echo 'it'\''s'" 15; trap '' HUP; trap
echo '# in a subshell'
(trap : INT; trap)
(sh -c 'kill -s HUP $$; echo still ignored')
{ (sh -c 'kill -s USR1 $PPID'; echo not reached); } 2>/dev/null; kill -l $?
sh -c 'trap "echo never" HUP; kill -s HUP $$; echo cannot be trapped'
trap - USR1 TERM; trap 1; trap
trap : NO_SUCH 2>/dev/null; echo $?

echo '# wait is interrupted'
trap 'woken=yes' USR2
sleep 20 & sleeper=$!
(while kill -s USR2 $$ && sleep 0.05; do :; done) & waker=$!
wait $sleeper; kill -l $?; echo "$woken"
kill $sleeper $waker
