#!/usr/bin/yash
# Widths count characters, and a bad format writes nothing at all.
printf '[%3s][%.1s][%c][%c]\n' é éa éa ''
for format in 'a%*d' 'a%05s' 'a%#d' 'a%q' 'a%'; do
    printf "$format" 1 2 2>/dev/null
    echo "status $?"
done
