#!/bin/bash
top=$PWD
at() { local status=$?; echo "$status ${PWD#"$top"} $(pwd -P | sed "s|$top||") ${OLDPWD#"$top"}"; }
mkdir -p real/inner other/place; ln -s real/inner link; : >file
exec 2>/dev/null
cd link; at
cd ..; at
cd -P link; at
cd - | sed "s|$top|top|"
cd "$top//./link/."; cd -P ..; at
cd "$top"; cd link/../inner; at
cd "$top"
for bad in missing file missing/.. 'real other' -Z; do cd $bad; echo "$bad: $?"; done
CDPATH=/nowhere:$top/other cd place >"$top/said"; at; sed "s|$top|top|" "$top/said"
cd "$top"; CDPATH=:$top/other cd real; at
CDPATH=$top/other cd ./place; echo "not searched $?"
HOME=$top/link cd; at
(unset HOME OLDPWD; cd; echo "no HOME $?"; cd -; echo "no OLDPWD $?")
PWD=/wrong; pwd | sed "s|$top|top|"; cd "$top"
(set -P; cd link; at)
(shopt -s cdable_vars; name=$top/other; cd name | sed "s|$top|top|")
(readonly OLDPWD; cd real; echo "read-only $? ${PWD#"$top"}")
(cd //; pwd; cd ///; pwd; cd /..; pwd)

echo '-- subshells leave the folder as it was'
cd real; (cd inner; (cd /); cd ..; cd ../other); echo "$(cd /; pwd)" *; at
(cd "$top"; mv real moved); echo *
chmod 0 .; (cd /; pwd); chmod 755 "$top/moved"; echo *
mkdir gone; cd gone; rmdir ../gone; pwd -P; echo "removed $?"
