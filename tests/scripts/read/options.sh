#!/bin/bash
# bash's options for read.
read <<<'  kept \ as is  '; echo "<$REPLY>"
read -a list <<<' a b\ c  d '; declare -p list
read -ra list <<<'only'; declare -p list
IFS=, read -a list <<<'a,,b,'; declare -p list
read -a list <<<''; declare -p list
{ read -d : a; read -d '' b; read c; } < <(printf 'x\ny:z\0w\n'); printf '<%s>' "$a" "$b" "$c"; echo
{ read -n 3 a; read -n 9 b; read -n 0 c; read -n 2 d; } <<<$'aéb c\n\\xyz'; echo "<$a><$b><$c><$d>"
read -N 5 a b <<<$' a\nb cd'; printf '<%s>' "$a" "$b"; echo
read -N 9 a <<<'ab'; echo "short $? ${#a}"
read 'list[1]' 'list[3]' <<<'p q'; declare -p list
declare -i number; read number <<<'2 + 3'; echo "$number"
read -u 4 -s -p unseen -e -i unused a 4<<<four; echo "$a"

mkfifo idle; exec 5<>idle
read -t 0 -u 5; echo "nothing ready $?"
printf 'part' >&5
read -t 0 -u 5; echo "ready $?"
read -t 0.05 -u 5 a; echo "timeout $? <$a>"
TMOUT=0.05 read -u 5 a; echo "TMOUT $? <$a>"

exec 2>/dev/null
declare -A map; readonly fixed
for words in '-n x' '-t x' '-u 9' '-u x' '-a 1x' '-a map' '1x' 'a 1x' 'fixed' '-Z'; do
    read $words <<<'one two'; echo "$words: $?"
done
read a <.; echo "folder $?"
read a <&-; echo "closed $?"
