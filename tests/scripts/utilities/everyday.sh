#!/bin/sh
# Each utility as scripts call it: in substitutions, pipelines and conditions.
path=/srv/data/Report-7.tar.gz
echo "$(dirname "$path") $(basename "$path" .gz)"
for n in $(seq 3 -1 1); do printf '%s ' "$(expr "$n" \* "$n")"; done
expr "$path" : '.*-\([0-9]*\)'
expr 2 - 2
echo "status $?"
echo "$path" | tr '[:upper:]' '[:lower:]' | cut -d/ -f2,4
echo "$path" | sed -E -e 's|^/srv/||' -e 's/([a-z]+)\.gz$/\1/'
if echo "$path" | grep -q '\.zip$'; then echo zip; else echo "not zip: $?"; fi
seq 12 | grep -c 1
seq 12 | head -n 4 | tail -n 2
cat <<EOF | wc
$path
two words
EOF
