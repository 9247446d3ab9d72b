# Bundled files are found in the usual ways, and the program runs without them.
put src/main.sh '#!/bin/bash' \
    '. "$(dirname "$0")/by-dirname.sh"' \
    'source "${BASH_SOURCE%/*}/by-trim.sh" argument' \
    'readonly here=$(CDPATH= cd -- "$(dirname -- "${BASH_SOURCE[0]:-$0}")" >/dev/null && pwd -P)' \
    'lib=$here/lib' \
    'load() { . "$lib/outer.sh"; }; load' \
    'command . "$(dirname "$(readlink -f "$0")")/../shared/above.sh"' \
    '. ./relative.sh; echo "status $?"' \
    '[ -f "$lib/inner.sh" ] && [[ -r $here/by-trim.sh && ! -e $lib/none.sh ]] && echo tested' \
    'echo "$(cd "$lib" 2>/dev/null && ls || echo no folder)"' \
    '[ "$(cd "$lib" || exit; pwd -P)/.." = "$here/lib/.." ] && [ "$(pwd)" = "$PWD" ] && echo named' \
    '. on-path.sh'
put src/by-dirname.sh 'echo dirname'
put src/by-trim.sh 'echo "trim $1"'
put src/lib/outer.sh '[ -z "$seen" ] || return' 'seen=1' \
    '. "$(dirname "${BASH_SOURCE[0]}")/inner.sh"' \
    'folder=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)' '. "$folder/deep/last.sh"'
put src/lib/inner.sh '. "${BASH_SOURCE%/*}/outer.sh"' 'echo "inner ${BASH_SOURCE##*/}:$LINENO"'
put src/lib/deep/last.sh 'echo last'
put shared/above.sh 'echo above'
put src/relative.sh 'return 3'
put path/on-path.sh 'echo path'

mkdir -p far/bin
prints '' env PATH="$PWD/path:$PATH" sh2c --cc="$(quick_cc)" --bundle src/main.sh -o far/bin/main
rm -r src shared path
output='dirname
trim argument
inner inner.sh:2
last
above
status 3
tested
no folder
named
path'
prints "$output" far/bin/main
(cd far/bin && prints "$output" ./main)
ln -s far link
prints "$output" link/bin/main

# A file that is found from the program's folder does not hide one in the working folder.
put own/main.sh '. "${0%/*}/settings.sh"' '. "$1"'
put own/settings.sh 'echo own'
put settings.sh 'echo local'
compile --bundle own/main.sh -o own/main 2>/dev/null
prints 'own
local' own/main ./settings.sh

# What cannot be found is a warning, and is read when the program runs.
put loose.sh 'a=one.sh' '[ $# -eq 0 ] || a=two.sh' '  . "./$a"' 'source ./absent.sh' '. /dev/null'
put one.sh 'echo from disk'
says 0 'loose.sh:3:3: warning: cannot tell which*loose.sh:4:1: warning: cannot bundle absent.sh: No such*loose.sh:5:1: warning: *not a regular file*' \
    compile --bundle loose.sh
put absent.sh :
prints 'from disk' ./loose
put cycle.sh 'a=$b$b b=$a$a' '. "$a"' 'for f in x; do . "$f"; done' 'read -r g; g=x; . "$g"'
says 0 '*cycle.sh:2:*cycle.sh:3:*cycle.sh:4:*' compile --bundle cycle.sh

# Files added by hand.
put app/main.sh 'for name; do . "$(dirname "$0")/plugins/$name.sh"; done'
put app/plugins/a.sh 'echo plugin a'
put app/plugins/b.sh 'echo plugin b'
compile --bundle=app/plugins/a.sh --bundle="$PWD/app/plugins/b.sh" app/main.sh -o plugged 2>/dev/null
rm -r app
prints 'plugin b
plugin a' ./plugged b a

put faulty.sh '. ./bad.sh'
put bad.sh 'echo fine' 'done'
says 1 'bad.sh:2:1: error: *' compile --bundle faulty.sh

# Without --bundle, a sourced file is the one that is there when the program runs.
put late.sh '. ./one.sh'
compile late.sh
put one.sh 'echo changed'
prints changed ./late
