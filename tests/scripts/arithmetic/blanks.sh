#!/bin/bash
# A number that was read with its carriage return is an error.
for blank in ' ' $'\t' $'\n' $'\r' $'\f'; do
    number=5$blank
    (echo $((number))) 2>/dev/null || echo refused
    (echo $((1 + $blank 2))) 2>/dev/null || echo refused
done
