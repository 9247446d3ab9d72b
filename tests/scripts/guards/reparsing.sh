#!/bin/bash
# Commands that turn out to be read differently from how they were compiled.
shopt -s expand_aliases
alias say='echo compiled with'
say an alias
for name in say shout; do alias $name="echo $name:"; done
say changed
shout unforeseen
echo untouched
if true; then alias begin='{' end='}'; fi
begin
    echo "a group, on line $LINENO"
end
unalias -a
say again 2>/dev/null || echo "gone $?"
echo $'\u00e9'
LC_ALL=C
echo $'\u00e9'
set -o posix
alias late='echo in posix mode'
late
set +o posix
exec 2>&1
set -v
echo verbose # with its comment
