#!/bin/bash
# Nothing in the environment runs just because a shell has started.
start() { env "$1" bash -c 'echo started' 2>/dev/null; }
env 'BASH_FUNC_f%%=() { :; }' bash -c 'type -t f'
start 'BASH_FUNC_f%%=() { :; }; echo ran'
start 'BASH_FUNC_f%%=() { :; } >$(echo ran >ran)'
start 'BASH_FUNC_f%%=() { :; } && echo ran'
start $'BASH_FUNC_f%%=() { :; }\necho ran'
start 'BASH_FUNC_f%%=() { (a)=>\'
start 'BASH_FUNC_f%%=echo ran'
start 'BASH_FUNC_echo ran; f%%=() { :; }'
start 'BASH_FUNC_$(echo ran >ran)%%=() { :; }'
start 'f=() { :; }; echo ran'
start 'PS4=$(echo ran >ran)'
start 'ENV=$(echo ran >ran)'
start 'BASH_XTRACEFD=a[$(echo ran >ran)]'
start 'FUNCNEST=a[$(echo ran >ran)]'
start 'SHLVL=a[$(echo ran >ran)]'
start 'OPTIND=a[$(echo ran >ran)]'
start 'BASH_COMPAT=a[$(echo ran >ran)]'
env 'BASH_FUNC_/bin/echo%%=() { echo ran; }' bash -c '/bin/echo program' 2>/dev/null

echo 'echo startup' >startup
BASH_ENV=startup bash -c :
BASH_ENV=missing bash -c 'echo none'
BASH_ENV=startup bash -p -c 'echo privileged'
BASH_ENV=startup bash --posix -c 'echo posix'
env 'BASH_FUNC_f%%=() { :; }' bash -p -c 'type -t f || echo privileged'
[ ! -e ran ]
