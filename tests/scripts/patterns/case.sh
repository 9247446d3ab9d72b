#!/bin/bash
# Patterns in case and [[ ]], including those that are compared as plain text.
shopt -s extglob
try() {
    case $1 in
    plain) echo "$1: plain" ;;
    "$quoted") echo "$1: quoted" ;;
    $active) echo "$1: active" ;;
    'a*'?) echo "$1: mixed" ;;
    [[:digit:]][!0-9]) echo "$1: brackets" ;;
    +(xy|z).!(c)) echo "$1: groups" ;;
    *) echo "$1: none" ;;
    esac
}
quoted='q*' active='r\**'
for word in plain PLAIN 'q*' 'Q*' qq 'r*s' rs 'a*b' aab 1a 11 xyz.h xyz.c; do try "$word"; done
shopt -s nocasematch
for word in PLAIN 'Q*' XYZ.H; do try "$word"; done
shopt -u nocasematch

range=a-c
[[ b == [$range] && b != ["$range"] && - == ["$range"] ]] && echo quoting in brackets
[[ a.c =~ ^a"."c$ && ! abc =~ ^a"."c$ && ! '\' =~ ["."] ]] && echo quoting in a regular expression
slash='\'
[[ '\b' == $slash"b" ]] && echo a dangling backslash is literal
