#!/bin/sh
# echo always decodes escapes, and its only option is one leading -n.
echo 'a\tb' '\0101\102' '\x41'
echo -n -n; echo
echo -e x
echo 'cut\c' never; echo
