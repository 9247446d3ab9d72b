#!/bin/bash
# Which errors end the shell, and what traps are told about them.
exec 2>/dev/null

eval 'list=(a ; b); echo not reached
echo "after a malformed list: $?"'

fail() { return 3; }
wrap() { fail; }
trap 'echo "ERR $LINENO: $BASH_COMMAND"' ERR
fail
wrap
true | false
trap - ERR

leave() {
    trap 'echo "RETURN sees $?"; trap - RETURN' RETURN
    (exit 4)
    return 5
}
leave
echo "the caller sees $?"

prompt='${missing?}'
echo "a prompt that fails stays ${prompt@P}"

case $(exit 7) in *) echo "case sees $?" ;; esac

(
    set -o posix
    readonly fixed
    shift 9
    unset fixed
    echo "posix mode goes on: $?"
    kill -l | cut -c1-12
)

trap 'echo "EXIT after $BASH_COMMAND"; exit 0' EXIT
set -e
echo $((1 / 0)); echo not reached
declare -i number=1/0; echo not reached
shift 1 2; echo not reached
echo "errexit has not fired"
wrap
echo not reached
