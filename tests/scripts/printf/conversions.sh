#!/bin/sh
# Flags, widths and precisions, and the reuse of a format.
printf '[%s][%5s][%-5s][%.2s][%5.1s]\n' abc abc abc abc abc
printf '[%d][%5d][%-5d][%05d][%+d][% d][%.3d][%8.3d][%.0d]\n' 7 7 7 -7 7 7 7 -7 0
printf '[%u][%o][%#o][%x][%#x][%#X][%#x]\n' -1 8 8 255 255 255 0
printf '%d %d %d %d %d\n' 0x1f 017 ' 5' "'A" '"B'
printf '%d %d\n' 9223372036854775807 -9223372036854775808
printf '[%f][%.1f][%8.2e][%g][%G]\n' 1.5 2.25 1234.5 0.00001 1e20
printf '[%*s][%*d][%.*s][%.*s]\n' 4 a -4 1 2 abcdef -1 abc
printf '[%c][%3c]%%\n' word x
printf '%s=%s;' a 1 b 2 c; echo
printf '[%s][%d]\n'
printf 'no conversions\n' unused words
printf '\101\t\\\n'
printf '%b|%5b|%b|never\n' 'a\tb\0101' '\n' 'cut\chere'; echo
printf -- '-%s\n' dash
for bad in 12x x 99999999999999999999; do
    printf '%d ' "$bad" 2>/dev/null
    echo "status $?"
done
printf 'before %y after' 2>/dev/null; echo " status $?"
printf 2>/dev/null; echo "status $?"
