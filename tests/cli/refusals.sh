# What sh2c cannot do stops the build where it is written out, and is otherwise an error when run.
put load.sh 'echo first' 'f() {' '    builtin enable -n -f ./sleep.so sleep' '}' 'f || echo "status $?"'
put program precious
says 1 'load.sh:3:23: error: builtins cannot be loaded*-f ./sleep.so*^' compile load.sh -o program
says 1 'load.sh:3:*' sh2c --emit-c load.sh
same precious "$(cat program)"
says 0 'load.sh:3:23: warning: *' sh2c --check load.sh
says 0 'load.sh:3:23: warning: *' compile --defer-errors load.sh
says 0 '*line 3: enable: builtins cannot be loaded*' ./load
same 'first status 1' "$(./load 2>/dev/null | paste -s -d ' ' -)"

put main.sh '. ./library.sh'
put library.sh '' 'set -o errexit -ur'
says 1 '*library.sh:2:16: error: a restricted shell*' compile --bundle main.sh
put restricted.sh '#!/bin/bash -r' 'echo in'
says 1 'restricted.sh:1:13: error: a restricted shell*' compile restricted.sh

put computed.sh 'option=-f' 'enable $option ./sleep.so sleep'
prints '' compile computed.sh
says 1 '*line 2: enable: builtins cannot be loaded*' ./computed

put innocent.sh 'set -- -r; set +r; set one -r; set -o errtrace' 'enable -f x' 'enable() { :; }'
prints '' sh2c --check innocent.sh

put ours.sh '#!/usr/bin/env -S sh2c-sh --dialect=fish'
refuses 1 'ours.sh:1: --dialect=fish names no dialect' sh2c --check ours.sh
