# --explain says, by line, what is specialised, what forks and what is interpreted.
put costs.sh '#!/bin/bash' \
    'shopt -s expand_aliases; alias say=echo' \
    'while ((i < 9)); do' \
    '    i=$((i + 1)) name=${text%.*}' \
    '    all=${list[*]}' \
    'done' \
    'x=$(sort file; ulimit -n 9)' \
    'sleep 1 & cut -d: -f1 <(say a:b)' \
    'eval "$1"; . ./library; "$2"' \
    'case $x in @(a|b)) ;; esac'
sh2c --explain costs.sh >report
for expected in '3: specialised: \(\( \)\)' '4: specialised: i=' '4: specialised: name=' \
    '5: general: all=, since ' '7: forks: sort is a program' \
    '7: forks: the subshell, since sort is not its last' '7: forks: the subshell, since ulimit' \
    '8: forks: a background job' '8: in process: cut' '8: forks: a process substitution' \
    '8: checked: compiled with an alias' '9: interpreted: the text given to eval' \
    '9: interpreted: the sourced file' "9: general: the command's name is computed" \
    '10: checked: compiled with extglob'; do
    holds report "^costs.sh:$expected"
done
lacks report '^costs.sh:2:'
cut -d: -f2 report | sort -nc

put steady.sh 'while [ $n -lt 9 ]; do n=$((n + 1)); done' 'echo $((n + 1))'
sh2c --explain steady.sh >report
holds report '^steady.sh:1: specialised: the loop, with its guards checked once'
lacks report '^steady.sh:2:'

put broken.sh 'echo a' 'fi'
says 1 '*broken.sh:2:1: error: *' sh2c --explain broken.sh
sh2c --explain --defer-errors broken.sh >report 2>/dev/null
holds report '^broken.sh:2: interpreted: from here on'
