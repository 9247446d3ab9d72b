#!/bin/bash
# SIGPIPE ends the subshell that wrote, whether or not it had a process, and never its parent.
exec 3> >(:); wait $!
(echo lost >&3; echo not reached); echo "status $?"
(set -x; BASH_XTRACEFD=3; : traced; echo not reached) 2>/dev/null; echo "status $?"
trap 'echo trapped' PIPE
(echo lost >&3; echo not reached); echo "status $?"
echo lost >&3 2>/dev/null; echo "status $?"
trap '' PIPE
(echo lost >&3 2>/dev/null; echo "ignored $?")
trap - PIPE
(trap 'echo cleaned up >log' EXIT; echo lost >&3; echo not reached); echo "status $?"; cat log
