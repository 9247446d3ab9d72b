#!/bin/bash
# Locals are dynamic, and go when their function returns.
exec 2>/dev/null
show() { echo "$1: ${x-unset}"; }
x=global
plain() { local x; show bare; x=mine; local x; show again; }
plain
show after

drop() { unset x; }
own() { local x=1; unset x; show own; }
outer() { local x=1; drop; show outer; }
own
outer
(shopt -s localvar_unset; outer)
(shopt -s localvar_inherit; plain)
copy() { local -I x; show copy; }
copy

global() { local x=1; declare -g x=changed; show local; }
global
show global
x=brief show temporary
x+=-more show appended
show after

export e=exported
hide() { local e; printenv e; e=inner; printenv e; }
hide
printenv e

readonly fixed=1
refuse() { local a=1 fixed=2 b=3; echo "$? $a $fixed $b"; }
refuse
list() { local -; set -f; local b=2 a=(1 "$x") c+=3; local; local -p b; }
list
case $- in *f*) echo leaked ;; *) echo restored ;; esac
words() { local x=new seen=("$x"); echo "${seen[0]}"; }
words
deep() { local n=$1; ((n == 0)) || deep $((n - 1)); total=$((total + n)); }
deep 300
echo "$total"

adopt() { local x; show adopted; x=2; drop; show dropped; }
x=brief adopt
within() { local x=1; x=2 eval 'local x=3'; show within; x=4 local x; show own; }
within
keep() { export kept; }
kept=1 keep
echo "$kept"
