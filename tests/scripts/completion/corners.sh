#!/bin/bash
# The rarer sources of words, and the errors of the completion builtins.

zebra_one=1
compgen -o bashdefault '$zebra_'
compgen -o bashdefault '~roo' | tr -d /
compgen -u root
compgen -g root
echo '10.0.0.1 alpha alps # alone' >hosts
HOSTFILE=hosts compgen -A hostname al
compgen -W "'a b' \"c d\" e\\ f \$(echo \$((1 + (2))))"
mkdir folder
: >folder/plain
ln -s nowhere folder/broken
compgen -c folder/ || echo "no programs: $?"
scalar() { COMPREPLY=only; }
compgen -F scalar x 2>/dev/null
for words in 'compgen -F a;b' 'complete -F a(b) x' 'compgen -z' 'complete -z' 'compopt -z' \
    'compopt -o nonsense x' 'help -z' 'dirs x' 'popd x' 'printf'; do
    $words 2>/dev/null
    echo "$words: $?"
done
