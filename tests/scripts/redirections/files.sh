#!/bin/sh
# Opening, copying and closing descriptors, for builtins and programs alike.
echo one >f; echo two >>f; cat <f
{ echo out; echo err >&2; } >o 2>e; cat o e
{ echo out; env echo err >&2; } 2>&1 >o | sed 's/^/piped /'; cat o
echo xyz >rw; echo a 1<>rw; cat rw

echo '# a swap, which a program must see whole'
sh -c 'echo to1; echo to2 >&2' 3>one 4>two 1>&4 2>&3 3>&- 4>&-; cat two one
{ sh -c 'echo a >&3; echo b >&4' 5>&3 3>&4 4>&5; } 3>three 4>four; cat four three

echo '# lasting ones'
exec 3>kept 4<f
echo first >&3; env echo second >&3
read -r line <&4; echo "$line"; cat <&4
exec 3>&- 4<&-
cat kept
echo gone 2>/dev/null >&3 || echo closed
{ exec 5>inner; } 5>outer
echo gone 2>/dev/null >&5 || echo restored

echo '# noclobber'
set -C
echo no 2>/dev/null >f || echo refused
echo yes >|f; echo fine >/dev/null; echo new >g; cat f g
ln -s nowhere dangling
echo no 2>/dev/null >dangling || echo refused
set +C

echo '# failures'
{ echo never; } 2>/dev/null <missing || echo failed
echo never 2>/dev/null >missing/f || echo failed
name='a *'; echo whole >$name; cat 'a *'
