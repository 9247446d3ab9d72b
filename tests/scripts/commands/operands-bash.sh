#!/bin/bash
# The less usual options and operands of the builtins that steer the shell.
try() { ( eval "$1" ) 2>/dev/null; echo "$? $1"; }

try 'alias "a b=c"'
try 'alias missing'
try 'alias -z'
try 'unalias'
try 'unalias -z'
try 'alias a=b; unalias -a; alias'
try 'caller -z'
try 'caller x'
f() { caller; }
f | sed 's/ .*//'
try 'command'
try 'command -z'
try 'builtin -z'
try 'type -z'
try 'type missing'
try 'type /bin/sh'
try 'shopt -s expand_aliases; alias a=b; type a; type -t a'
try 'enable -z'
try 'enable missing'
try 'eval echo several words'
try 'eval -z'
try '. -z'
try '.'
try '. /bin/ls'
try 'set -o posix; . /bin/ls; echo survived'
try 'set -o posix; . ./missing; echo survived'
try 'hash -z'
try 'hash -t'
try 'hash -p / name'
try 'set +h; hash'
try 'hash -r; hash -p /bin/a a; hash -p /bin/b b; hash -t a b; hash -lt a; hash -d a; hash -l'
try 'hash missing'
try 'hash ./missing echo'
try 'break; echo goes on'
try 'for i in 1; do for j in 1; do break 0; done; echo inner; done'
try 'for i in 1; do break -- 1; echo inner; done'
try 'g() { return x; }; g'
try 'logout'
try 'exec -f true'
try 'times -z'
try 'jobs -x'
try 'kill -s'
try 'kill -0 %9'
try 'fg'
try 'suspend'
try 'suspend -z'
try 'wait -z'
try 'wait -n %9'
try 'wait -n 1'
try 'wait -p 1x'
try 'ulimit -S -c0; ulimit -c'
try 'trap -p EXIT NOSUCH'
try 'for 1x in a; do echo inner; done'
try 'declare -n r; for r in "a b"; do echo inner; done'
try 'set -o posix; exit() { :; }; echo survived'
try 'set -k; g() { echo "$@"; }; g a[1]=2 b=3 c'
try 'command_not_found_handle() { echo "no $1"; [ "$1" = a ] || return 9; b; }; a'

echo '# assignments are expanded before redirections, which do not see them'
file=kept
echo old >kept
value=$(cat kept) printenv value >"$file"
cat kept
file=$(echo other) printenv file >"$file"
cat kept
show() { echo "$a $b"; }
a=$(echo 1; echo noise >&2) b=$a$(echo 2) show 2>"$file"
echo "[$a$b] $(wc -c <kept)"
a=$(echo 1) show >"$file/none"
echo "$? [$a]"
