#!/bin/bash
# DEBUG, ERR and RETURN, and who inherits them.
fails() { false; echo inside; }
trap 'echo "ERR $?"' ERR
fails; (false; :); false | true; true | false; echo "${PIPESTATUS[*]}"
set -E; fails; (false; :); set +E
trap -p ERR; trap - ERR

returns() { trap 'echo RETURN' RETURN; }
returns; fails; trap - RETURN

trap 'echo "> $BASH_COMMAND"' DEBUG
echo a | cat
(echo b)
trap - DEBUG
trap -l | head -n 1
trap : sigusr1 RTMIN+1; trap; trap USR1; trap -p USR1; trap lone 2>/dev/null; echo $?
trap 'echo "child $((++children))"' CHLD
true & true & wait
trap - CHLD
