#!/bin/bash
# In bash most errors drop only the rest of the top-level command.
exec 2>/dev/null
echo $((1 / 0)); echo unreached
echo "expansion: $?"
readonly r
r=1; echo unreached
echo "assignment: $?"
r=1 echo "the command still runs"
eval 'echo ${bad subst}; echo unreached
echo "eval goes on"'
eval 'if'; echo "syntax: $?"
. /no/such/file; echo "source: $?"
return; echo "return: $?"
exit 1 2; echo unreached
echo "exit: $?"
(echo "${none?}"
echo unreached); echo "unset: $?"
(set -o posix; : </no/such/file; echo unreached); echo "POSIX mode: $?"
