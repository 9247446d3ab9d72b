# A static program runs in an empty root folder.
needs_plain_build
unshare --map-root-user true 2>/dev/null || skip 'needs user namespaces'
put lib.sh 'shout() { echo "${1^^}"; }'
put alone.sh '. "${0%/*}/lib.sh"' 'shout "$(echo one; echo two)" | { read -r a; read -r b; echo "$b $a"; }' \
    'while read -r line; do eval "echo $line"; done <<END' '\$((6 * 7))' 'END' 'echo ~nobody'
mkdir root
sh2c --static --bundle alone.sh -o root/alone
prints 'TWO ONE
42
~nobody' unshare --map-root-user --root=root /alone
