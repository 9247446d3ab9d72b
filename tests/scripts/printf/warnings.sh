#!/bin/bash
# What is malformed but harmless is written as it stands, with a warning.

warned() {
    printf "$@" 2>warnings
    echo " $? $(wc -l <warnings)"
}
warned 'a\x|\u|\U|\x41\\x'
warned '%b|' 'a\x' '\uz' '\\x' '\x41'
warned 'a%(open|%s' x
warned 'a%5(shut)x|%s' x y
warned '%(%s)T' 99999999999999999
