#!/bin/bash
# A pattern that is not ASCII fails the guard. One that is not even valid text goes by bytes.
tail=$'\xa9'
for text in "é${tail}x" "x${tail}é" éx; do
    case $text in *"$tail"*) has=yes ;; *) has=no ;; esac
    after=${text#*"$tail"} without=${text//"$tail"/-}
    echo "$has $after $without"
done

for text in 'a text of more than sixteen bytes/é'; do
    after=${text#*/}
    echo "${#after}"
done

# Characters that are whole give the same answers as ever.
for text in éa aé aéa; do
    echo "${text#*é}|${text%é*}|${text//é/-}"
done

for line in n=12 n=007 n=-3 n=x; do
    size=${#line}
    [ "${line#n=}" -gt 6 ] 2>/dev/null && big=big || big="not ($?)"
    sum=$((size * 1000))
    echo "$big ${#sum}"
done

for IFS in ' ' 2 =; do
    line=n=123
    count() { echo "$#"; }
    count ${line#n}
done
