#!/bin/sh
# The less usual operands of the POSIX builtins, and errors on the way to the EXIT trap.
try() { ( eval "$1" ) 2>/dev/null; echo "$? $1"; }

try 'for i in 1; do break 1 2; done'
try 'for i in 1; do break 0; done; echo survived'
try 'f() { return x; }; f; echo survived'
try 'type missing >/dev/null'
try 'umask 777; umask a+X; umask; umask 677; umask a+X; umask'
try 'x=1 exec /usr/bin/printenv x'
try 'readonly x; x=1 true; echo survived'
try '/'

echo '# the EXIT trap that an error leads to sees the local variables'
f() { local name=inner; trap 'echo "$name"' EXIT; : "${missing?}"; }
name=outer
(f) 2>/dev/null
echo $?
echo '# but an error that `command` catches leads to no trap'
(command eval f; echo caught) 2>/dev/null
