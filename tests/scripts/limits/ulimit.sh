#!/bin/bash
ulimit -n 100; ulimit -Sn 50; ulimit -n; ulimit -Hn; sh -c 'ulimit -n'
ulimit -Sn hard; ulimit -n; ulimit -Hn soft
ulimit -c 0 -f 64; ulimit -c -f; ulimit; ulimit -p
ulimit -a | grep -e '-[np])'
for words in '-n 101' '-n x' '-f 99999999999999999999' '-p 1' -z; do
    ulimit $words 2>/dev/null; echo "$words: $?"
done
{ (printf '%70000s' '' >big; echo never); } 2>/dev/null; kill -l $?
umask 027; umask -p; umask -pS; umask -S 022
