#!/bin/sh
# A specialised `eval`, given text that does not parse as its placeholders did.
item=value other=second
for key in 1 b '' 'x=1;y' -; do
    eval "list_$key=\$item" 2>/dev/null
    (
        eval "got=\${list_$key-unset}"
        echo "$got $list_x $y"
    ) 2>/dev/null || echo malformed
done

for text in plain 7 '$other' 'a;echo ran' '"q"' '~' ''; do
    eval "got=$text"
    eval "quoted='<$text>'"
    [ "$got" = "$HOME" ] && got=home
    echo "$got $quoted"
done

set -- first
for name in item 1 '#' 'item}-${other'; do
    eval "got=\${$name}"
    echo "$got"
done

n_1=5 n_2=010 sum=0
for index in 1 2 3 '1*2'; do
    eval "sum=\$((sum + n_$index))"
    eval "n_${index%\**}=\$sum\$n_1"
    echo "$sum $n_1"
done

for remark in harmless '
echo past the comment'; do
    eval "got=1 #$remark"
done
