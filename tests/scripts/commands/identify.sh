#!/bin/bash
# type, command -v, builtin, hash and enable.
mkdir bin && echo 'echo tool ran' >bin/tool && chmod +x bin/tool
PATH=$PWD/bin:$PATH
relative() { sed "s|$PWD/||"; }
shopt -s expand_aliases
alias short='echo long'
greet() { echo hello; }
type short if greet cd tool | relative
type -t short if greet cd tool nothing
echo "type: $?"
command -v short if greet cd tool nothing | relative
type -P cd tool | relative
hash
tool
hash | relative
type tool | relative
hash -p "$PWD/bin/tool" other
other
hash -lt other | relative
hash -d other
hash -t other 2>/dev/null || echo forgotten
pwd() { echo shadow; }
type -at pwd | head -n 2
builtin pwd >/dev/null && command pwd >/dev/null && pwd
builtin tool 2>/dev/null || echo "builtin: $?"
enable -n times
enable -n
type -t times || echo disabled
enable times
type -t times
alias
unalias short
unalias short 2>/dev/null || echo "unalias: $?"
command_not_found_handle() { echo "handled $*"; return 9; }
missing one two
echo "handler: $?"
set -k
sh -c 'echo "keyword $late"' late=word
