#!/usr/bin/yash
# Which errors end a yash script, and what misused builtins answer.
try() {
    (eval "$1" && echo "went on: 0" || echo "went on: $?") 2>/dev/null
    echo "$1 => $?"
}
try 'command eval fi'
try 'eval -i fi "echo second"'
yash -c 'trap fi USR1; kill -USR1 $$; echo survived' 2>/dev/null
echo "syntax error in a trap: $?"
yash -c 'trap "(exit 5); exit" USR1; kill -USR1 $$'
echo "exit in a trap: $?"

for misuse in 'jobs -x' 'disown -h' 'umask -p' 'umask u=rg' 'umask +t' 'exec -l true' \
    'ulimit -R' 'ulimit -f 1 2' 'wait word' 'trap 999 INT' 'kill -0 -0 -x' \
    'readonly OPTARG; getopts a letter -a' 'unset PWD; dirs' 'unset PWD; pushd /' \
    'DIRSTACK=text; pushd /'; do
    try "$misuse"
done

set -o posixlycorrect
for command in shift type 'trap -p' 'trap : sigint' 'kill -s SIGCONT 0x' 'dirs -c' \
    'array list' 'exit -f 3'; do
    try "$command"
done
set +o posixlycorrect

typed() { printf '%s\n' "$@" | yash -i +m --norcfile 2>/dev/null; }
typed 'set -o errreturn' 'false; echo "no function to leave"' 'return; echo "$?"'
: >one
typed 'echo >none*; echo "$?"' 'set -o posixlycorrect' 'echo text >o*; cat one; : >none*; ls none*'
