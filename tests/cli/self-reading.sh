# A script that reads its own text is warned. One that only uses its name is not.
warned() {
    why=$1
    shift
    put s.sh '#!/bin/bash' "$@"
    says 0 "s.sh:$(($# + 1)):*: warning: *$why*\$0 is an executable*" sh2c --emit-c s.sh
}

warned 'own text' 'sed -n "s/^# //p" "$0"'
warned 'own text' 'while read -r line; do :; done <"${BASH_SOURCE[0]}"'
warned 'own text' 'dd if="$0" skip=1 | tar x'
warned 'own text' 'me=$0' 'case $me in /*) ;; *) me=$PWD/$me ;; esac' '$SED -n 1p "$me"'
warned 'own text' 'usage=$(/usr/bin/head "$(dirname "$0")/$(basename "$0")")'
warned 'to a shell' 'sh "$0" again'
warned 'to a shell' 'exec sudo -E bash -x "$0" "$@"'
warned 'to a shell' 'exec "$SHELL" "$0"'

put payload.sh 'tail -n +3 "$0"' 'exit' ') not shell ('
says 0 'payload.sh:1:*warning: *own text*' sh2c --emit-c payload.sh

put quiet.sh 'echo "usage: $0"; cat "$(dirname "$0")/help.txt" "$0.txt"' "awk '{ print \$0 }'" \
    'sh other.sh "$0"; sh -c "echo" "$0"' '[ "$1" ] || exec "$0" again'
says 0 '' sh2c --emit-c quiet.sh

put again.sh '[ $# -gt 0 ] || exec "$0" twice' 'echo "$1"'
compile again.sh
prints twice ./again
