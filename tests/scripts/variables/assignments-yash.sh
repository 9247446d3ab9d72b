#!/usr/bin/yash
# Arrays in front of a command, traced assignments, and how the builtins for variables fail.
exec 2>/dev/null
try() {
    (eval "$1")
    echo "$1: $?"
}
try 'list=(a "b c") printenv list'
try 'change() { list=(a b); }; list=1 change; echo "$list"'
try 'PS4=; exec 2>&1; set -x; text="a b" list=(a "b c")'
try 'none=(); empty=; set -- "$empty$none"; echo "$#"'
try 'command set -f -Z -u; test -o noglob && ! test -o nounset'
try 'command set -f -o'
try 'list=(a); array -d list x'
try 'list=(a); array -s list x b'
try 'list=(a b); echo "${list[1.5]}"'
try 'one() { :; }; two() { :; }; readonly -f two; typeset -fr | tail -n 1'
try 'typeset -xX text'
try 'getopts a:: option -a'
try 'OPTIND=0; getopts a option -a'
try 'LINENO=7; echo "$LINENO"'
