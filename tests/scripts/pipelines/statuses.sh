#!/bin/bash
true | false; echo "$? ${PIPESTATUS[*]}"
(exit 3) | sh -c 'exit 4' | true; echo "$? ${PIPESTATUS[*]}"
! false | true; echo "$? ${PIPESTATUS[*]}"
no-such-command 2>/dev/null | cat; echo "${PIPESTATUS[*]}"
false; echo "$?" | { cat; echo "$?"; }
set -o pipefail
(exit 3) | (exit 4) | true; echo $?
(exit 5) | true & wait $!; echo $?
set +o pipefail

echo value | read -r x; echo "[$x]"
shopt -s lastpipe
echo value | read -r x; echo "[$x]"
env echo real | read -r x; echo "[$x] ${PIPESTATUS[*]}"
(echo last | env cat; ) ; (false | env true); echo "after $?"
first() { printf '%s\n' a b | while read -r x; do return 6; done; }
first; echo "$? $x"
