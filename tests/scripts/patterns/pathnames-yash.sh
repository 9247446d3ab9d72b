#!/usr/bin/yash
show() { printf '<%s>' "$@"; echo; }
export LC_ALL=C
top=$(mktemp -d) && cd "$top" || exit
trap 'rm -rf "$top"' EXIT
mkdir -p dir/sub .hidden
touch f dir/f dir/sub/f .hidden/f
ln -s dir/sub link
ln -s .. dir/sub/up

show .* **/f
(set -o markdirs; show *)
(set -o dotglob; show *)
(set +o caseglob; show D*)
set -o extendedglob
show **/f
show .**/f
show dir/***/f
show dir/**
show dir/**//f
