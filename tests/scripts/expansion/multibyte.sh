#!/bin/bash
# Characters follow the locale, and bytes that are no character pass through.
show() { printf '<%s>' "$@"; echo; }

LC_ALL=C.UTF-8
x=añé€z
show "${#x}" "${x:1:3}" "${x: -2}" "${x#??}" "${x%??}" "${x^^}" "${x//[é€]/-}" "${x//?/.}"
bad=$'a\xff\xc3'
printf '%q ' "${#bad}" "${bad:1:1}" "${bad%?}" "${bad^^}"
echo
grown=ab
show "${#grown}"
grown+=é
show "${#grown}" "${grown: -1}"
IFS=é
set -- $x
show "$@" "$*"
unset IFS
LC_ALL=C
show "${#x}" "${x//?/.}"
