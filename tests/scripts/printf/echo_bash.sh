#!/bin/bash
# echo: which words are options, and which escapes -e and xpg_echo decode.
echo one  'two  three'
echo -n -n joined; echo
echo -x -n -- -
echo -nx
echo 'a\tb' -e
echo -e 'a\tb\\c\q' '\x41\x4g\xg' '\0101\101' '\u00e9\U0001F600' '\e\E' | cat -v
echo -eE 'a\tb'
echo -Ee 'stop\c here' never; echo
echo -e 'last\'
shopt -s xpg_echo
echo 'a\tb'
echo -E 'a\tb'
set -o posix
echo -n 'a\tb'
echo lost 2>/dev/null >&-
echo "closed $?"
