#!/bin/bash
# set -x shows nesting and each assignment, and is not caught by a command's redirections.
exec 2>&1
word='a b'
set -x
x=1 y=$word true "$word" 2>/dev/null
x=1 true <<<"$x" 2>/dev/null
x=$(eval 'echo nested')
for i in 1 2; do ((i > 1)); done
case $word in *) ;; esac
PS4='$i> '
BASH_XTRACEFD=1
: to output
set +x
