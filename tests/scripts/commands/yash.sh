#!/usr/bin/yash
# yash's forms of command, alias, eval and the hook for unknown commands.
true() { echo function; }
command -f true
command -b true && command -V true : cd while
command -vk true || echo "not a keyword"
alias -g LOUD='| tr a-z A-Z'
echo quiet LOUD
alias -p
eval -i 'echo one' 'continue -i; echo no' 'echo two; break -i' 'echo no'
return -n 4
echo "$?"
COMMAND_NOT_FOUND_HANDLER='echo "missing: $*"; HANDLED=1'
absent a b
echo "$?"
mkdir lib && echo 'echo "loaded $1"' >lib/part
YASH_LOADPATH=$PWD/lib
. -L part argument
hash -d root && hash -d
early() { false; echo unreached; }
set -o errreturn
early || echo "returned $?"
! (false; echo unreached)
loop() { for inner in 1; do :; done; }
loop
echo "[${inner-}]"
