#!/bin/bash
mapfile <<<$'a\nb'; declare -p MAPFILE
printf '%s\n' 1 2 3 4 5 6 >six
mapfile -t list <six; echo "${list[*]}"
{ readarray -t -s 1 -n 2 list; cat; } <six; echo "${list[*]}"
mapfile -t -O 5 -n 2 list <six; declare -p list
mapfile -d , list < <(printf 'a,,b'); declare -p list
mapfile -d '' list < <(printf 'a b\0c\0'); declare -p list
mapfile -t list < <(printf 'cut\0off\nwhole\n'); declare -p list
mapfile -t -s 9 -u 3 list 3<six; declare -p list
note() { echo "at $1: $2, with ${#list[@]}"; }
mapfile -t -C note -c 2 list <six
mapfile -t list < <(printf '%050000d\n' 0); echo "${#list[0]}"

exec 2>/dev/null
declare -A map; readonly fixed
for words in '-n -1' '-s x' '-O x' '-c 0' '-u 9' 1x map fixed -Z; do
    mapfile $words <six; echo "$words: $?"
done
mapfile '' <six; echo "empty name: $?"
