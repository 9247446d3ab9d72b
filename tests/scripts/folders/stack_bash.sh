#!/bin/bash
HOME=$PWD; mkdir a b c
exec 2>/dev/null
for command in popd pushd 'dirs +1' 'pushd missing' 'pushd a b' 'pushd -x' 'popd x' 'dirs x'; do
    $command; echo "$command: $?"
done
pushd a; pushd ../b; pushd -n ~/c
dirs -v; dirs -p -0; dirs -v +1; dirs -l | sed "s|$HOME|home|g"
echo ~1 ~-0 "${DIRSTACK[2]}" | sed "s|$HOME|home|g"
pushd; pushd +2; pushd -0; pushd -n +1; dirs
pushd +9; echo "out of range $?"
DIRSTACK[1]=/; dirs
(popd; dirs -c); dirs
popd +1; popd -n; popd; pushd -- /; popd -0
pushd /; dirs -c; dirs
