# A set-id program drops its privileges. With --privileged it keeps them, and distrusts its caller.
needs_plain_build
group=$(id -G | tr ' ' '\n' | grep -vx "$(id -g)" | head -n 1)
[ -n "$group" ] || skip 'needs a user with a second group'

make_set_id() {
    chgrp "$group" "$1"
    chmod 2750 "$1"
}
cp "$(command -v id)" id
make_set_id id
[ "$(./id -g)" = "$group" ] || skip 'set-id bits have no effect here'

put show.sh '#!/bin/bash' 'id -g' 'words="a:b c"; set -- $words; echo "$1"' \
    'cd inner 2>/dev/null && echo followed CDPATH' 'echo "$PS4|$(type -t planted)|${-//[!x]}"'
put startup 'echo read BASH_ENV'
put planted/id '#!/bin/sh' 'echo planted id'
chmod +x planted/id
mkdir planted/inner

sh2c show.sh -o dropping
sh2c --privileged show.sh -o keeping
make_set_id dropping
make_set_id keeping

same "$(id -g)" "$(./dropping | head -n 1)"
prints "$group
a:b
+ ||" env PATH="$PWD/planted:$PATH" ENV=startup BASH_ENV=startup IFS=: CDPATH="$PWD/planted" \
    SHELLOPTS=xtrace PS4='$(echo ran)' 'BASH_FUNC_planted%%=() { :; }' ./keeping
