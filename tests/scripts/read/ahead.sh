#!/bin/bash
# Reading ahead never shows: whoever reads next starts at the very next byte.
seq 20000 >numbers
share() {
    read -r a; read -r b
    env bash -c 'read -r line; echo "program $line"'
    (read -r c; echo "subshell $c")
    for ((i = 0; i < 15000; i++)); do read -r d; done
    read -r -n 2 e
    echo "$a $b $d $e"
    wc -l
}
share <numbers
cat numbers | share

echo '-- two descriptors, with one offset and with two'
exec 3<numbers 4<&3 5<numbers
read -r -u 3 a; read -r -u 4 b; read -r -u 5 c; read -r -u 3 d; echo "$a $b $c $d"

echo '-- more files than are read ahead at once'
for fd in 3 4 5 6 7 8; do seq "$fd" 9 >"file$fd"; eval "exec $fd<file$fd"; done
for round in 1 2; do
    for fd in 3 4 5 6 7 8; do read -r -u "$fd" a; printf '%s ' "$a"; done; echo
done

echo '-- a file that changes underfoot'
printf '%s\n' old old old >changing
{
    read -r a; printf '%s\n' new new 1<>changing; read -r b
    sed 's/old/sed/' changing >copy; cat copy >changing; read -r c
    echo more >>changing; read -r d; : >changing; read -r e
    echo "$a $b $c $d <$e>"
} <changing

echo '-- a reader in the background'
mkfifo go done
exec 3<numbers 4<>go 5<>done
{ read -r -u 4; read -r -u 3 a; echo "background $a"; echo >&5; } &
read -r -u 3 a; echo >&4; read -r -u 5; read -r -u 3 b; echo "$a $b"; wait

echo '-- a line longer than any block'
printf '%0100000d\nnext\n' 0 | { read -r a; read -r b; echo "${#a} $b"; }
read -r -n 3 a < <(printf 'a\0b\0cd'); echo "$a"
read -r -d '' a </dev/zero; echo "device $? <$a>"
