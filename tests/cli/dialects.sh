# The #! line chooses the dialect and its options, unless --dialect does.
probe='echo "${BASH_VERSION:+bash}${YASH_VERSION:+yash}."'

# under LINE OUTPUT [OPTION...]
under() {
    put s.sh "$1" "$probe"
    wanted_output=$2
    shift 2
    compile "$@" s.sh
    prints "$wanted_output" ./s
}

under '#!/bin/sh' .
under '#! /bin/dash ' .
under '#!/usr/bin/env bash' bash.
under '#!/usr/bin/yash' yash.
under '# no such line' bash.
under '#!/bin/sh' bash. --dialect=bash
under '#!/bin/zsh -f' . --dialect posix
under '#!/usr/bin/env -S sh2c-sh --dialect=yash' yash.

probe='false | true || echo pipefail; case $- in *e*u* | *u*e*) echo strict; esac'
under '#!/bin/sh -eu' strict
under '#!/usr/bin/env -S bash -o pipefail' pipefail

# With no script it is a shell.
same 'yash 3' "$(echo 'echo "${YASH_VERSION:+yash}" $((1 + 2))' | sh2c --dialect=yash)"
same yes "$(echo 'case $- in *i*) echo yes; esac' | sh2c -i --norc 2>/dev/null)"
