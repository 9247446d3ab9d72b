#!/bin/sh
# set -x gives a command and its assignments one line.
exec 2>&1
set -x
x=1 y=$(z=2; echo inner) true 'a b' 2>/dev/null
x=2 y=3
set +x
