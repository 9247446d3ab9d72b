#!/bin/bash
# set, shopt and shift.
exec 2>/dev/null
set -fCo nounset +B a b c
echo "$- $*"
set +fCu -B -
echo "$- $*"
set - -x y
echo "$*"
set -f -Z
echo "$? $-"
set -o missing
echo $?
set -o vi -o emacs
set -o | grep -E '^(vi|emacs|interactive)'
set +o | grep pipefail
set -- 1 2 3
shift 4 || shift x || shift 2
echo "$*"
set --
echo $#

shopt -s extglob nullglob
shopt -u nullglob
shopt extglob nullglob
echo $?
shopt -p extglob
shopt -po errexit
shopt -s | grep glob
shopt -q extglob && echo on
shopt -s missing
echo $?
shopt -su extglob
echo $?

plain=1
set -a
plain=2
((counted = 3))
set +a
printenv plain counted
