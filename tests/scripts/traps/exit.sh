#!/bin/bash
(trap 'echo "leaving $?"' EXIT; exit 4); echo $?
(trap 'exit 5' EXIT; true); echo $?
(trap 'false; exit' EXIT; exit 6); echo $?
(trap 'echo after program' EXIT; env echo program)
(trap 'echo never' EXIT; exec env true)
{ (trap 'echo on a signal' EXIT; kill -TERM $BASHPID; echo never); } 2>/dev/null; echo $?
{ (trap 'echo while waiting' EXIT; sh -c 'kill $PPID; exec sleep 2' >/dev/null; echo never); } 2>/dev/null
echo $?
echo "$(trap 'echo captured' EXIT)"
leave() { local where=inside; trap 'echo "$where $1 ${FUNCNAME[0]}"' EXIT; "$@"; }
(leave exit); (set -e; leave false)
trap 'echo main' EXIT
(:); (trap -p EXIT); echo "$(trap)"; : | :
