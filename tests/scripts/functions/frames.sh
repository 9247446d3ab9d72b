#!/bin/bash
# Call frames, the traps around calls, and functions in the environment.
inner() { caller 0 | cut -d' ' -f1,2; echo "${FUNCNAME[*]}"; caller 5 || echo "no such frame"; }
outer() { inner; }
outer
tidy() {
    trap 'echo "leaving $FUNCNAME"; trap - RETURN' RETURN
    return 3
}
tidy
echo "$?"
trap 'echo "failed with $?"' ERR
failing() { false; echo "ERR is not inherited"; return 2; }
failing
set -E
failing
failing || echo tested
trap - ERR
arm() { trap 'echo armed' ERR; return 1; }
set +E
arm
trap - ERR
(trap 'echo cleanup; exit' ERR; (exit 3))
echo "exit in an ERR trap: $?"
shared() { echo "shared $1"; }
export -f shared
bash -c 'shared out'
echo 'shared again' >plain && chmod +x plain && ./plain
env 'BASH_FUNC_bad%%=() { :; }; echo injected' ./plain 2>/dev/null
shopt -s extdebug
trap '[[ $BASH_COMMAND != *skipped* ]]' DEBUG
echo skipped
echo kept
