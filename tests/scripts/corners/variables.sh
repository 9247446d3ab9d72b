#!/bin/bash
# Arrays, references and expansions where bash's rule is not the obvious one.
exec 2>/dev/null

readonly -A table=([key]=value)
declare -p table

HOME=/home
list=(x=~ ~ [5]=~)
declare -p list

list=(p q)
list['1']=changed
echo "a quoted index: $? ${list["1"]}"
empty=
echo "no index: $((list[$empty] + 5)) $((list[@] + 6))"
echo "${#list[-3]}"; echo not reached
echo "length before the start: $? ${#missing[-3]}"

words='a b'
\export split=$words
export whole=$words
echo "$split/$whole"

declare -n inner=words outer=inner
declare +n outer
declare -p inner outer
declare -n dangling
echo "${!dangling}"; echo not reached
echo "a reference to nothing: $?"

echo "[${missing@Z}]"
(echo "${words@Z}"; echo not reached)
echo "an unknown transform: $?"
echo $'\x{41}\x{0042}'

set -k
show() { echo "$words $*"; }
show words+=c operand
set +k

set -o noglob -o unknown
echo "$? $-"
set +f

shopt -s compat31
[[ abc =~ "a.c" ]]
echo "compat31: $?"
shopt -u compat31

mkdir bin
printf 'echo found\n' >bin/tool
chmod +x bin/tool
(PATH=$PWD/bin EXECIGNORE='other:*/to?l'; tool; echo "ignored: $?")
(PATH=$PWD/bin EXECIGNORE='*/other'; tool)

ln -s bin link
shopt -s globstar
echo **/**/tool

narrow() { \local part=$words; echo "$part"; }
narrow

echo "$BASH_SUBSHELL" | cat
prompt='\#'
first=${prompt@P}
echo "commands since: $((${prompt@P} - first))"

set -u
echo "${#missing[@]}"; echo not reached
echo "counting what is unset: $?"
