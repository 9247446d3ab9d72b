#!/bin/bash
# Nothing that a subshell does to variables, options or arguments outlasts it.
text=old number=1 list=(a b) gone=here
declare -A map=([k]=v)
export sent=1
set -- one two
state() {
    echo "$text $number ${list[*]} ${!map[*]} ${map[k]} ${gone-} ${fresh-} $sent $* $OPTIND $-"
}
change() {
    text+=er list[0]=x map[k]=w fresh=1 sent=2 IFS=:
    ((number++))
    list+=(c)
    unset gone
    readonly text
    set -af
    getopts ab option -ab
}
(change; state; (number=7; list[1]=y; state); state)
state "$@"
echo "$(set -- three; shift; echo $#) $#"
text=writable
printenv sent

drop() { unset x; }
scoped() { local x=local; (drop; echo "$x"; x=changed); (declare -g x=changed); echo "$x"; }
x=global
scoped
echo "$x"

RANDOM=7 first=$RANDOM second=$RANDOM
RANDOM=7 first=$RANDOM
(: "$RANDOM"; SECONDS=5000; set -o posix)
echo $((RANDOM == second)) "$first" $((SECONDS < 5000)) "${POSIXLY_CORRECT-no}"
