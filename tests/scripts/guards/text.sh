#!/bin/bash
# Specialised edits and matches, on text that is not short, plain ASCII.
for text in a/b/c.d.e '' / 'é/ü.ñ' 1234 '*/?.['; do
    a=${text#*/} b=${text##*/} c=${text%.*} d=${text%%.*} e=${text#?} f=${text%[a-z4]}
    g=${text##*/*} h=${text%%*.*} i=${text:1:2} j=${text: -2} k=${#text} l=${text^^}
    m=${text//\//-} n=${text/#?/_} o=${text/%e/E} p=${text%"${text#?}"}
    echo "$a|$b|$c|$d|$e|$f|$g|$h|$i|$j|$k|$l|$m|$n|$o|$p"
done

# An unquoted expansion may hold a pattern, an anchor or a reference to the match.
text='a*b#a&c'
for part in a '*' '#a' '&' '' '[ab]'; do
    a=${text#$part} b=${text#*"$part"} c=${text//$part/_} d=${text/$part/_} e=${text/b/<$part>}
    [[ $text == $part* ]] && f=starts || f=no
    case $text in *"$part") g=ends ;; *$part*) g=has ;; *) g=lacks ;; esac
    echo "$a|$b|$c|$d|$e|$f|$g"
done

# Half of a character is not a match.
for half in $'\xa9' é; do
    text=café
    case $text in *"$half") echo -n 'ends ' ;; *) echo -n 'differs ' ;; esac
done | grep -o 'ends $'

for length in 2 0 -1 -9; do
    (
        part=${text:1:length}
        echo "[$part]"
    ) 2>/dev/null || echo refused
done

for word in one two three four five six seven '' sevens Two; do
    case $word in
        one | two) n=1 ;; three) n=2 ;; four | five) n=3 ;; six) n=4 ;; seven*) n=5 ;; '') n=6 ;;
        *) n=0 ;;
    esac
    echo -n $n
    [ "$word" = sevens ] && shopt -s nocasematch
done
echo
shopt -u nocasematch

for round in 1 2; do
    text='+(a)b'
    rest=${text#+(a)}
    echo "$rest"
    shopt -s extglob
done

for text in 'aé€😀z' $'a\xc3b\xe2\x82c' $'\xe0\xa4\xb9\xed\x9f\xbfz' $'\xc0\x80\xe0\x80\x80z'; do
    size=${#text} last=${text:${#text}-1:1}
    echo "$size $last"
done
