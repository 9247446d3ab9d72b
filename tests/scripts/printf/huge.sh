#!/bin/bash
# A field too large to make in memory at once is laid out as a small one is.

squeezed() {
    printf "$@" >field
    echo "$1 $(wc -c <field) $(tr -s ' 0' <field)"
}
for format in '%50000s|' '%-50000s|' '%50000.2s|' '%.50000s|' '%50000b|' '%-50000q|' '%50000c|'; do
    squeezed "$format" 'a b\101'
done
for format in '%50000d|' '%050000d|' '%-050000d|' '%+.50000d|' '%060000.50000d|' '%#050000x|' \
    '%#.50000X|' '%#.50000o|' '%-60000.50000u|'; do
    squeezed "$format" -254
    squeezed "$format" 0
done
for format in '%050000f|' '%.50000f|' '% 060000.50000e|' '%.50000G|' '%#.50000g|' '%-50000.3E|'; do
    for number in -1.5 0.0000152587890625 inf nan; do
        squeezed "$format" "$number"
    done
done
squeezed '%*s|%.*d|' -50000 left 50000 7
printf -v wide '%50000s%n' x count
echo "${#wide} $count"
printf '%50000s%50000s%n' x y count >/dev/null
echo "$count"
printf '%s %s\n' {1..40000} | cksum
