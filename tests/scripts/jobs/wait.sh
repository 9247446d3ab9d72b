#!/bin/bash
(exit 3) & three=$!
(exit 4) & four=$!
wait $four; echo $?; wait $three; echo $?; wait $three; echo "again $?"
wait 1 2>/dev/null; echo $?; wait %9 2>/dev/null; echo $?; wait x 2>/dev/null; echo $?
false & wait; echo "all $?"
(exit 5) | (exit 6) & wait %%; echo $?
sleep 20 & (wait $! 2>/dev/null; echo "not mine $?"); kill %sleep; wait $! 2>/dev/null; echo $?

mkfifo gate
(read -r <gate; exit 1) & slow=$!
(sleep 0.1; exit 2) & quick=$!
wait -n -p who; echo "$? $((who == quick))"
(sleep 0.1; echo >gate) &
wait -n "$slow"; echo $?
wait; (wait -n; echo $?)

echo '# input and interrupts'
cat & wait
echo piped | { cat & wait; }
sh -c 'kill -INT $$; kill -QUIT $$; echo ignored' & wait

echo '# a job that has ended is reaped without a wait'
true & while kill -0 $! 2>/dev/null; do :; done; echo reaped
