#!/bin/sh
# Specialised arguments that turn out not to be one field.
count() { echo "$#:$*"; }
touch match1 match2
for word in plain 'two words' '' 'match*' 12; do
    count $word
    count x$word "$word" ${word:-or this}
    [ $word = plain ] 2>/dev/null
    echo $?
done

for separators in ' ' 2 -; do
    IFS=$separators
    number=-123
    count $number $((number * 10))
    printf '<%s>' $number
    [ $number -lt 0 ] 2>/dev/null
    echo " $?"
done
unset IFS

shifts() {
    for by in 1 0 2; do
        shift $by
        echo "$# ${1-none}"
    done
}
shifts a b c

strict() (
    for option in +u -u; do
        set $option
        copy=$missing$3
        echo "survived $option"
    done
)
strict 2>/dev/null || echo stopped
