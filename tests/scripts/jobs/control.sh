#!/bin/bash
exec 2>/dev/null
sleep 20 & sleep 21 | sleep 22 &
jobs; jobs %-; jobs '%?20'; jobs %sleep; echo $?; jobs -r | wc -l; jobs -s
jobs -x echo %1 >leader; kill -0 "$(<leader)" && echo leader
fg; echo "no control $?"
leaders=$(jobs -p); last=$!
disown -h %1; disown; jobs; disown -a; jobs; disown; echo $?
kill $leaders $last

set -m
group_of() { read -r -a stat <"/proc/$1/stat"; echo "${stat[4]}"; }
sleep 20 & [[ $(group_of $!) == "$!" ]] && echo own group
kill -STOP %1; wait %1; jobs
bg; jobs; kill %1; wait %1; echo $?
sh -c 'kill -STOP $$; echo resumed; exit 3'; echo "stopped $?"
fg; echo $?
set +m; suspend; echo $?
