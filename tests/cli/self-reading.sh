# A script that reads its own text gets that text. Where it cannot, it is warned.
warned() {
    why=$1
    shift
    put s.sh '#!/bin/bash' "$@"
    says 0 "s.sh:$(($# + 1)):*: warning: *$why*\$0 is an executable*" sh2c --emit-c s.sh
}

reads() {
    put s.sh '#!/bin/bash' '# usage: s' "$@"
    says 0 '' compile s.sh
    rm s.sh
    prints '# usage: s' ./s
}

reads 'sed -n 2p "$0"'
reads 'awk "NR == 2" "$(readlink -f "$0")"'
reads '{ read -r line; read -r line; echo "$line"; } <"${BASH_SOURCE[0]}"'
reads 'dd if="$0" bs=1 skip=12 count=11 status=none'
reads 'me=$0 SED=sed' 'case $me in /*) ;; *) me=$PWD/$me ;; esac' 'cd /' '$SED -n 2p "$me"'
reads 'echo "$(/usr/bin/head -n 2 "$(dirname "$0")/$(basename "$0")")" | tail -n 1'
ln -s s link
prints '# usage: s' ./link

put library.sh 'grep "^# usage" "$0"'
reads '. ./library.sh'

mkdir other
put other/s '# usage: s'
reads ': <"$0"' 'cat other/s'

warned 'another program' 'sudo cat "$0"'
warned 'to a shell' 'sh "$0" again'
warned 'to a shell' 'exec sudo -E bash -x "$0" "$@"'
warned 'to a shell' 'exec "$SHELL" "$0"'

put payload.sh 'tail -n +3 "$0" | gzip -d' 'exit'
echo unpacked | gzip >>payload.sh
compile payload.sh
prints unpacked ./payload

put quiet.sh 'echo "usage: $0"; cat "$(dirname "$0")/help.txt" "$0.txt"' "awk '{ print \$0 }'" \
    'sh other.sh "$0"; sh -c "echo" "$0"' '[ "$1" ] || exec "$0" again'
says 0 '' sh2c --emit-c quiet.sh

put again.sh '[ $# -gt 0 ] || exec "$0" twice' 'echo "$1"'
compile again.sh
prints twice ./again
