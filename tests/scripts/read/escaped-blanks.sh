#!/bin/bash
# An escaped blank stays at the end of one field, but not of several that are joined.

for line in 'a b\ ' 'a b c\ ' 'a b c\ \  ' 'a \ ' 'a b \ ' 'a\ ' 'a b c\ d'; do
    read first rest <<<"$line"
    echo "<$first><$rest>"
done
IFS=: read first rest <<<'a:b:c\ '
echo "<$rest>"

# Without a terminal there is nothing to edit.
read -e -i offered -p prompt first <<<given
echo "$first"
read -e -i offered first <<<''
echo "<$first>"
