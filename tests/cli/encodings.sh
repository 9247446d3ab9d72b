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

printf 'echo a\necho b\r\necho c\r\n' >mixed.sh
says 0 'mixed.sh:2:7: warning: only some lines end in CRLF*' compile mixed.sh
prints "$(printf 'a\nb\r\nc\r')" ./mixed

printf 'echo "caf\351 a\rb"\necho end' >bytes.sh
compile bytes.sh
prints "$(printf 'caf\351 a\rb\nend')" ./bytes

# Nor do the #! line's blanks matter, a last newline, or what the file is called.
put plain.sh '#!/bin/sh -e' 'echo "$((6 * 7))"' false 'echo unreached'
for name in 'two words.sh' "it's \"quoted\".sh" -dash.sh; do
    printf '#!  /bin/sh \t -e  \n%s' "$(tail -n 3 plain.sh)" >"./$name"
    compile -o odd -- "$name"
    says 1 '' ./odd
    same 42 "$(./odd || :)"
done
