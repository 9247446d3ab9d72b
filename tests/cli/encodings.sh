# However a script and its library were saved, the C is the same.
put clean/main.sh '#!/bin/sh -e' '. "${0%/*}/lib.sh"' 'greet "é"'
put clean/lib.sh 'greet() {' '    echo "hello $1"' '}'
(cd clean && sh2c --emit-c --bundle main.sh -o ../clean.c)

with_mark() { printf '\357\273\277' && cat; }
with_crlf() { sed 's/$/\r/'; }
as_utf16() { with_mark | with_crlf | iconv -f UTF-8 -t UTF-16LE; }
as_big_utf16() { with_mark | iconv -f UTF-8 -t UTF-16BE; }

for form in with_mark with_crlf as_utf16 as_big_utf16; do
    mkdir "$form"
    "$form" <clean/main.sh >"$form/main.sh"
    "$form" <clean/lib.sh >"$form/lib.sh"
    (cd "$form" && sh2c --emit-c --bundle main.sh) | cmp - clean.c
done

tr '\n' '\r' <clean/main.sh >returns.sh
refuses 1 'returns.sh:1: its lines end in CR alone*' compile returns.sh

printf 'echo "caf\351 a\rb"\necho end' >bytes.sh
compile bytes.sh
prints "$(printf 'caf\351 a\rb\nend')" ./bytes
