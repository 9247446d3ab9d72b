#!/bin/bash
# Variables that the shell computes or watches.
exec 2>/dev/null
echo "$LINENO ${BASH_VERSINFO[0]}.${BASH_VERSINFO[1]} ${BASH_VERSION%.*} $OSTYPE"
echo "$BASH_SUBSHELL $( (echo "$BASH_SUBSHELL"))" $((BASHPID == $$)) "$(echo $((BASHPID == $$)))"
echo $((UID == $(id -u) && EUID == UID && GROUPS == $(id -g) && PPID > 0 && SRANDOM >= 0))
[[ $EPOCHREALTIME =~ ^[0-9]+\.[0-9]{6}$ && $EPOCHSECONDS -gt 0 && $HOSTNAME == "$(uname -n)" ]]
echo $?
RANDOM=42 SECONDS=100
echo "$RANDOM $RANDOM" $((SECONDS >= 100))
unset RANDOM
RANDOM=plain
echo "$RANDOM"

inner() { echo "${FUNCNAME[*]} ${BASH_LINENO[*]} ${#BASH_SOURCE[@]}"; }
outer() { inner; }
outer
echo "${FUNCNAME-none}"
unset BASH_SOURCE || echo permanent

set -f
shopt -s nullglob
echo "$SHELLOPTS"
[[ :$BASHOPTS: == *:nullglob:* ]] && echo listed
BASH_ALIASES[ll]='ls -l' BASH_CMDS[tool]=/bin/true
alias ll
echo "${BASH_ALIASES[ll]} $(hash -t tool) ${BASH_CMDS[tool]} ${#DIRSTACK[@]}"
(BASH_ARGV0=renamed; echo "$0 $BASH_ARGV0")
endless() { endless; }
(FUNCNEST=5; endless) || echo limited
POSIXLY_CORRECT=1
shopt -qo posix && echo posix
unset POSIXLY_CORRECT
shopt -qo posix || echo native
word=é
measure() { local LC_ALL=C; echo "${#word}"; }
LC_ALL=C.UTF-8
measure
echo "${#word}"
set -o ignoreeof
echo "$IGNOREEOF"
shopt -s extdebug
callee() { echo "${BASH_ARGC[*]} / ${BASH_ARGV[*]}"; }
calling() { callee c; }
calling a b
