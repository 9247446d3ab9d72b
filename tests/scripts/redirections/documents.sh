#!/bin/bash
# Here-documents and here-strings stay in memory until another process has to read them.
{ read -r a; head -n 1 >/dev/null; } <<<$'one\ntwo'; echo "$a"
{ read -r a; env cat; } <<END
first
second $((1 + 1))
END
{ (read -r a; trap : USR1; read -r b; echo "$a$b"); read -r c; echo "$c"; } <<<$'a\nb\nc'
exec 3<<'END'
$kept
open
END
read -r -u 3 a; env cat <&3; echo "$a"; exec 3<&-
env cat /dev/stdin <<<'by name'
read -r a </dev/stdin <<<'unused'; echo "[$a]"
{ read -r a </dev/stdin; echo "$a"; } <<<'reopened'
for size in 4096 4097 65535 65536 300000; do
    printf -v text "%${size}s" ''
    env wc -c <<<"$text"
done
env wc -c <<END
END
