#!/bin/bash
cat <(echo one) <(env echo two)
echo <(:) <(:)
while read -r line; do echo "got $line"; done < <(printf '%s\n' a b)
echo lower > >(tr a-z A-Z); wait $!
: <(exit 7); wait $!; echo "status $?"
exec 3< <(echo kept); read -r -u 3 line; echo "$line"; exec 3<&-
through() { cat "$1"; }; through <(echo function)
echo "$(cat <(echo nested))"
head -n 2 <(while :; do echo endless; done)
[[ -e /dev/fd/63 ]] || echo released
{ seq 2 > >(tac); } &
wait
