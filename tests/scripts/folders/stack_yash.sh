#!/usr/bin/yash
top=$PWD; mkdir a b
show() { dirs "$@" | sed "s|$top|top|"; echo --; }
YASH_AFTER_CD=('echo "in ${PWD#$top}"' 'echo again')
pushd a
YASH_AFTER_CD='echo moved'
pushd ../b; show -v
unset YASH_AFTER_CD
pushd; show
pushd -0; show +0 -0
pushd --remove-duplicates a; show
popd +1; show
popd >/dev/null; show
cd --default-directory="$top/b"; pwd --physical | sed "s|$top|top|"
exec 2>/dev/null
for command in popd pushd 'dirs +1' 'dirs 0' 'pushd a b' 'popd +0 +0' 'cd a b' 'pwd x' 'cd --p=x'; do
    $command; echo "$command: $?"
done
DIRSTACK=(/ /dev); dirs --clear; echo "${DIRSTACK-cleared}"
