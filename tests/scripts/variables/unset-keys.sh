#!/bin/bash
# The key in `unset map["$key"]` is expanded once.
declare -A map
declare -n reference=map
plain=kept
for once in -u -s; do
    shopt "$once" assoc_expand_once
    for key in '$(echo>ran)' '`echo>ran`' '$plain' "a'b" 'a"b' '\' 'a]' '[' 'a b' '~'; do
        map=([kept]=1)
        unset map["$key"]
        map[$key]=1
        unset -v map["$key"]
        echo "$key: ${!map[*]}"
    done
done
shopt -u assoc_expand_once
key='$plain'
map[$key]=1
unset reference["$key"]
echo "${!map[*]}"
(key='$(echo>ran)'; command unset -v map["$key"]; set -k; unset map["$key"]; wait -n -p map["$key"])
[[ -e ran ]] && echo 'a key was run'

# With the brackets quoted, it is expanded again.
unset "map[$key]"
echo "${#map[@]}"
unset() { echo "$1"; }
unset map["$key"]
