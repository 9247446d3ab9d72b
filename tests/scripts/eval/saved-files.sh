#!/bin/bash
# However a sourced file was saved, it behaves as the clean one. A binary one is refused by name.
lines() { printf '%s\n' 'cat <<END' "$1 é" END 'name=${BASH_SOURCE[0]}' 'return 3'; }
mark() { printf '\357\273\277' && cat; }
crlf() { sed 's/$/\r/'; }
lines mark | mark >mark
lines crlf | crlf >crlf
lines little | mark | crlf | iconv -f UTF-8 -t UTF-16LE >little
lines big | mark | iconv -f UTF-8 -t UTF-16BE >big
lines unended | head -c -1 >unended
for file in mark crlf little big unended; do
    . "./$file"
    echo "$? $name"
done

printf '\177ELF\0\0\0\necho ran\n' >binary
. ./binary 2>err
echo $?
sed 's/.*line [0-9]*: //' err
