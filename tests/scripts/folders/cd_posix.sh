#!/bin/sh
mkdir one; top=$PWD
cd missing 2>/dev/null; echo "missing $?"
unset PWD OLDPWD
cd one extra; echo "$? ${PWD#"$top"}"
env | grep -c '^PWD='
unset HOME; cd; echo "$? ${PWD#"$top"}"
