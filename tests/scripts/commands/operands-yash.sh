#!/bin/yash
# The less usual options and operands of yash's builtins, and its order of work in a command.
try() { ( eval "$1" ) 2>/dev/null; echo "$? $1"; }

try 'unalias -a name'
try 'command -a name'
try 'set -o posix; command'
try 'set -o posix; command -v a b'
try 'set -o posix; type'
try 'set -o posix; . ./a b'
try 'type if cd :'
try 'PATH=/nowhere; command -V echo'
mkdir bin && : >bin/echo && : >bin/tool && chmod +x bin/echo bin/tool
try 'PATH=$PWD/bin; x=$(command -v echo tool); PATH=/bin:/usr/bin; echo "${x//$PWD}"'
try 'hash -r; PATH=$PWD/bin; f() { tool; }; set -h; g() { tool; }; x=$(hash); echo "${x#$PWD}"'
try 'hash -a name'
try 'hash -d root; hash -d; hash -dr root; hash -d'
try 'hash -d root; hash -dr; hash -d'
try 'hash -d no-such-user'
try 'hash ./name'
try 'break'
try 'break -i'
try 'for i in 1; do break 1 2; done'
try 'for i in 1; do break x; done'
try 'f() { return x; echo inner; }; f'
try 'exit -z'
try 'A=1 exec -c /usr/bin/env'
try 'times x'
try 'umask 1 2'
try 'kill -l -s TERM'
try 'kill -s'
try 'set -o posix; kill -s SIGTERM 0x'
try 'suspend x'
try 'trap : KILL'
try 'trap "echo a" INT; trap'
try 'function "a b" { :; }; typeset -fp "a b"'
try 'n=made; function $n { echo inner; }; made'
try 'f() { for v in 1; do :; done; }; v=outer; f; echo $v'
try 'x=${y=1} >${z=file}; echo $y-$z'
try '>${z=missing}/file'
echo 'typeset t=1; for l in 2; do :; done; g=3' >file
try '. ./file; echo $t-$l-$g'
try '. ./file operand; echo $t-$l-$g'
try 'x=1 :; /usr/bin/printenv x'
try 'COMMAND_NOT_FOUND_HANDLER="echo no \$1; HANDLED=1"; ./missing'
try 'set -o posix; exec 3>file; : <&3'
try 'trap "if" USR1; /bin/sh -c "kill -USR1 \$PPID"; echo survived'

echo '# the EXIT trap that an error leads to sees the local variables'
f() { typeset name=inner; trap 'echo "$name"' EXIT; : "${missing?}"; }
name=outer
(f) 2>/dev/null
echo $?
