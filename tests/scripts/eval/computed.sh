#!/bin/sh
# Assignments through eval skip the parser; anything more goes to it.
set -- first
i=7 source='a  b' blank=
for value in 'x-1.2' '$source' '"$source"' '${source}' '$1' '${none-}' '${none-other}' \
    '${blank:-other}' '${blank-other}' '' '""' '$source$i' '${source#a}' "'q'" 'a; echo more' \
    '$10' '~nobody-at-all'; do
    eval "cell_$i=$value"
    eval "copy=\$cell_$i"
    echo "[$copy]"
done
(set -u; eval 'copy=$none'; echo unreached) 2>/dev/null || echo unset
(readonly copy; eval 'copy=1'; echo unreached) 2>/dev/null || echo read-only
(set -a; eval 'shared=1'; sh -c 'echo "exported $shared"')
