# A build that is starved or interrupted leaves nothing behind.
put good.sh 'echo good'
put program precious

# A compiler that says when it has started, and then waits.
mkfifo started never
put slow-cc '#!/bin/sh' ': >"$TMPDIR/half-done"' "echo \$\$ >$PWD/started" "exec cat $PWD/never"
chmod +x slow-cc
sh2c --cc=./slow-cc good.sh -o program &
read -r compiler <started
kill -TERM $!
status=0
wait $! || status=$?
same 143 "$status"
[ ! -d "/proc/$compiler" ]

put crashing-cc '#!/bin/sh' 'kill -KILL $$'
chmod +x crashing-cc
refuses 1 '*was ended by signal 9' sh2c --cc=./crashing-cc good.sh -o program

if [ -z "$INSTRUMENTS" ]; then
    refuses 1 '*' prlimit --nproc=1 sh2c good.sh -o program
    says 1 '*File too large*' sh -c 'trap "" XFSZ; exec prlimit --fsize=100 sh2c good.sh -o program'
    yes 'echo "$a" "$b" "$c"' | head -n 500000 >big.sh
    refuses 1 'out of memory' prlimit --as=40000000 sh2c big.sh -o program
    says 2 '*out of memory' prlimit --as=9000000 sh2c-sh big.sh
fi
same precious "$(cat program)"
files_are "$TMPDIR"
[ -z "$(find . -name '.sh2c*')" ]

mkdir doomed
(cd doomed && rmdir ../doomed && compile "$HOME/good.sh" -o "$HOME/program")
prints good ./program
compile good.sh -o quiet <&- >&- 2>&-
prints good ./quiet
