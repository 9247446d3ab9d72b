# --deps lists commands, then files, then what it cannot know.
put main.sh '#!/bin/bash' \
    '. "$(dirname "$0")/lib.sh"' \
    'AWK="awk -F:"' \
    '$AWK "{print}" </etc/passwd | sort -u >made; cat <made </dev/null' \
    'helper; echo "$(date)"; command -v optional' \
    'trap "rm -f made" EXIT; trap - INT' \
    'env -u X LC_ALL=C timeout -k 1 5 /opt/tool' \
    'find . | xargs -n 1 printf; eval "uname -m"' \
    '"$1" --version' \
    'while read -r line; do :; done <"$2"' \
    'eval "$3"; "${0%/*}/sibling"' \
    'read -r x < <(id)'
put lib.sh 'helper() { curl "$@"; }' '. ./settings.conf'

listing() {
    printf '%s\n' '$ORIGIN/sibling' /opt/tool awk cat curl date dirname env find id printf rm sort \
        timeout uname xargs "$@" ./settings.conf /etc/passwd \
        '? main.sh:9: unknown command: "$1" --version' \
        '? main.sh:10: unknown file: while read -r line; do :; done <"$2"' \
        '? main.sh:11: unknown command: eval "$3"; "${0%/*}/sibling"'
}
prints "$(listing '$ORIGIN/lib.sh')" sh2c --deps main.sh
prints "$(listing)" sh2c --deps --bundle main.sh

put alone.sh 'echo hi'
prints '' sh2c --deps alone.sh
put broken.sh 'ls' 'fi'
says 1 'broken.sh:2:1: error: *' sh2c --deps broken.sh
