#!/bin/bash
show() { printf '<%s>' "$@"; echo; }
LC_ALL=C
top=$(mktemp -d) && cd "$top" || exit
trap 'rm -rf "$top"' EXIT
mkdir -p dir/sub/.inner .hidden
touch a.c b.c B.h .dot 'x y' '*' dir/c.c dir/sub/d.c dir/sub/.inner/e.c
ln -s dir link
ln -s nowhere broken

show * .* ?.c [!a].* */ */*.c d*//sub */sub/d.c */missing '*'* \* none* [ a[
pattern='*.c x*'
show $pattern "$pattern" "dir/"*.c dir\/*.c b*n
(set -f; show *.c $pattern)
(shopt -s nullglob; show none* [ end)
(shopt -s failglob; show none*) 2>/dev/null || echo no match
(shopt -s dotglob; show *d*)
(shopt -u globskipdots; show .*)
(shopt -s nocaseglob; show b.*)
(GLOBIGNORE='*.c:[[:upper:]]*:.h*'; show * dir/*)
shopt -s extglob
show !(*.c|*i*) @(.dot|a.c) +([ab]).c
shopt -s globstar
show **/*.c
show dir/** **/ **/**/d.c
show */** ./**/c.c
