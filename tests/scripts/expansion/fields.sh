#!/bin/sh
# Field splitting, "$@" and "$*", and the short paths for words of one parameter.
show() { printf '%s:' "$#"; printf '<%s>' "$@"; echo; }

x=' a  b ' empty= n=$((-120))
show $x "$x" pre${x}post ""$x"" $empty "$empty" $empty"" $unset
show $n "$n" a$n
IFS=2
show $n "$n" $((123)) 121
IFS=' :'
x=':a: :b : c:'
show $x $x$x $x'' a:b
x='a ' y=': b'
show $x"$y"
IFS=
show $x $empty
unset IFS
show $x $(printf 'one\ttwo\n\n') "$(printf 'one\ttwo\n\n')"

set -- 'a b' '' c
show "$@" $@ "$*" $* "<$@>" "$@$@" $2 "$2" "$4"
IFS=,
show "$*" $*
joined=$*
show "$joined"
IFS=
show "$*" $*
unset IFS
set --
show "$@" "$*" "$@""" x"$@"

local_ifs() { local IFS=/; show $1; }
local_ifs 'a/b c'
x='a/b c'
(IFS=b; show $x)
show $x
