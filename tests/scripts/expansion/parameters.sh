#!/bin/sh
# The forms of ${…} that POSIX defines.
show() { printf '<%s>' "$@"; echo; }

set=value null=
show "${set-d}" "${null-d}" "${null:-d}" "${unset-d}" "${unset-}"
show "${set+a}" "${null+a}" "${null:+a}" "${unset+a}"
show ${unset-a  b} ${unset-"a  b"} "${unset-a  b}" ${unset-''} ${unset-${null:-${set}}}
show ${new=a  b} "$new" "${null:=filled}" "$null"
show "${set-$(echo never >&2)}" "${set?never}"

path=/usr/local/lib/libx.so.1
show "${path#*/}" "${path##*/}" "${path%.*}" "${path%%.*}" "${path#x}" "${path%/*/*}" "${path#}"
star='*' text='*a*b'
show "${text#$star}" "${text##$star}" "${text#"$star"}" "${text%\*?}" "${text#[*]}"
show "${#path}" "${#unset}" "${#}"
n=$((6 * 7))
show "${n%2}" "${#n}"

set -- 1 2 3 4 5 6 7 8 9 ten
show "${10}" $10 "${11-none}" "${#10}"

(: "${unset?is needed}") 2>&1 | sed 's/.*unset/unset/'
(: "${11=x}"; echo not reached) 2>/dev/null || echo cannot assign
(readonly fixed=; : "${fixed:=x}"; echo not reached) 2>/dev/null || echo read-only
(set -u; show "${unset-ok}" "$@"; : "${unset#x}"; echo not reached) 2>/dev/null || echo unset
[ "$$" = "$(echo "$$")" ] && echo same process number

# The short path for a fixed pattern must not take these.
HOME=/usr/local
show "${path#~}" "${text#'*'}" "${text%"b"}" "${text#${text%?}}"
empty=
show "${empty:-d}" "${empty-d}" "${n:-d}" "${1:-d}" "${10#t}"
