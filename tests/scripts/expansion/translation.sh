#!/bin/bash
# $"…" is looked up in the catalogue that TEXTDOMAIN, TEXTDOMAINDIR and the locale name.
number() {
    local shift
    for shift in $shifts; do printf "\\$(printf %o $(($1 >> shift & 255)))"; done
}

# catalogue LANGUAGE CHARSET MESSAGE TRANSLATION...: the messages are sorted.
catalogue() {
    local LC_ALL=C texts=('' "Content-Type: text/plain; charset=$2" "${@:3}")
    local count=$((${#texts[@]} / 2)) ordered=() i
    for ((i = 0; i < 2 * count; i++)); do ordered+=("${texts[i % count * 2 + i / count]}"); done
    local at=$((28 + 16 * count))
    mkdir -p "$1/LC_MESSAGES"
    {
        for i in 0x950412de 0 "$count" 28 $((28 + 8 * count)) 0 0; do number "$i"; done
        for i in "${ordered[@]}"; do
            number "${#i}"
            number "$at"
            at=$((at + ${#i} + 1))
        done
        printf '%s\0' "${ordered[@]}"
    } >"$1/LC_MESSAGES/demo.mo"
}

shifts='0 8 16 24'
catalogue de UTF-8 'a \"b\"' 'c \"d\"' 'hello $name' '$name: grüß $((1 + 1))' star '* *'
shifts='24 16 8 0'
catalogue fr ISO-8859-1 only $'d\351j\340' star étoile
mkdir -p it/LC_MESSAGES
head -c 40 de/LC_MESSAGES/demo.mo >it/LC_MESSAGES/demo.mo

name=Ada
export LANGUAGE=it:de_AT.UTF-8@euro:fr
echo $"star"
TEXTDOMAINDIR=$PWD
TEXTDOMAIN=demo
printf '<%s>' $"star" $"hello $name" $"a \"b\"" $"only" $"none $name" x$"star"y
echo
# Text that has no translation is expanded all the same, as the manual of bash says.
shopt -s noexpand_translation
echo $"hello $name" $"none $name"
shopt -u noexpand_translation
LC_MESSAGES=C
echo $"star"
LC_MESSAGES=nowhere_XX
echo $"star"
