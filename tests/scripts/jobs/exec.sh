#!/bin/bash
(exec -a other sh -c 'echo "$0"')
(exec -l sh -c 'echo "$0"' 2>/dev/null | tail -n 1)
(exec -c /usr/bin/env); echo "empty $?"
(exec no-such-program; echo never) 2>/dev/null; echo $?
(exec /; echo never) 2>/dev/null; echo $?
echo 'echo "script $1"' >plain; chmod +x plain; (exec ./plain arg; echo never)
shopt -s execfail
exec 3>three 4>four; : >unrunnable
exec ./unrunnable 2>/dev/null 5>&3 3>&4 4>&5; echo "survived $?"
exec 2>&1; env echo intact
exec env echo replaced
