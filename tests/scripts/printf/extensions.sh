#!/bin/bash
# What bash adds: -v, %q, %Q, %n, %(…)T, length letters and Unicode escapes.
printf -v text '%03d:%s' 7 x; echo "$text"
printf -v 'list[2+1]' %s third; declare -p list
declare -A map; printf -v 'map[a b]' %s value; declare -p map
printf -v 'not a name' x 2>/dev/null; echo "status $?"
readonly fixed=1; printf -v fixed x 2>/dev/null; echo "status $? $fixed"
printf '%q ' plain 'a b' '' "it's" $'tab\t' '~x' '*'; echo
printf '[%8q][%.3Q]\n' 'a b' 'a b c'
printf 'abc%nde%n\n' first second; echo "$first $second"
printf '%n' 1x 2>/dev/null; echo "status $?"
export TZ=UTC0
printf '%(%F %T)T [%12(%Y)T] %((%H))T\n' 86400 0 7200
TZ=XYZ-3 printf '%(%H %Z)T\n' 0
printf -v now '%(%s)T'; ((now > 1700000000)) && echo recent
printf '%ld %lld %hd %zu %Lf\n' 1 2 3 4 5
printf "%'d %a\n" 1234 0
printf '\x41\u00e9\"\e\n' | cat -v
printf '%d %.1f\n' "'é" "'a"
printf '%d\n' 99999999999999999999 2>/dev/null; echo "status $?"
printf '%c' '' | od -An -c
printf '%5' 2>/dev/null; echo "status $?"
# More formats than the cache holds.
for ((i = 0; i < 600; i++)); do printf -v text "$i:%d" "$i"; done; echo "$text"
