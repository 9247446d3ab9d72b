#!/bin/bash
# Text encoding a character at a time: percent-encoding, then base 64.
alphabet=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/
percent_encode() {
    local text=$1 i c hex
    encoded=
    for ((i = 0; i < ${#text}; i++)); do
        c=${text:i:1}
        case $c in
            [a-zA-Z0-9.~_-]) encoded+=$c ;;
            *) printf -v hex '%%%02X' "'$c"; encoded+=$hex ;;
        esac
    done
}
base64_encode() {
    local text=$1 bits=0 held=0 code i
    encoded=
    for ((i = 0; i < ${#text}; i++)); do
        printf -v code %d "'${text:i:1}"
        ((bits = (bits << 8 | code) & 0xffff, held += 8))
        while ((held >= 6)); do
            ((held -= 6))
            encoded+=${alphabet:bits >> held & 63:1}
        done
    done
}
total=0
for round in $(seq "${1:-300}"); do
    percent_encode "q=the quick/brown fox #$round & the lazy dog?"
    base64_encode "$encoded"
    ((total += ${#encoded}))
done
echo "$encoded $total"
