#!/usr/bin/yash
# typeset and its kin in yash.
exec 2>/dev/null
list=(1 '2 3') text='x y'
export list text
readonly text bare
typeset -p list text bare
export -p list
readonly -p
printenv list
scoped() {
    typeset text=mine
    local -x sent=1
    typeset -g wide=1
    typeset
    local -x
    unset sent
}
scoped
echo "$text $wide"
export -X text
typeset -p text missing
echo $?
greet() { echo hello; }
readonly -f greet
typeset -fp greet
typeset -f missing
echo $?
typeset -fx greet
echo $?
list=scalar
echo "${list[#]}"
