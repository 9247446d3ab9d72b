#!/usr/bin/yash
# A character is never split, and a bad format writes nothing at all.
printf '[%3s][%.1s][%.2s][%c][%c]\n' é éa éa éa
for format in 'a%*d' 'a%05s' 'a%#d' 'a%q' 'a%'; do
    printf "$format" 1 2 2>/dev/null
    echo "status $?"
done
