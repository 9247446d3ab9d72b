#!/bin/bash
# Without globasciiranges, a range goes by the locale's order.
{
    printf '%s\n' LC_COLLATE 'order_start forward' '<U0061>' '<U0042>' '<U0063>' '<U0062>'
    printf '%s\n' UNDEFINED order_end 'END LC_COLLATE'
} >definition
localedef -c -i definition -f ANSI_X3.4-1968 ./mixed >/dev/null 2>&1
[[ -f mixed/LC_COLLATE ]] || { echo 'needs localedef and its character maps'; exit 77; }
mkdir files
touch files/{a,B,b,c}
# With LOCPATH, glibc leaks a copy of it in each call of newlocale.
ASAN_OPTIONS=detect_leaks=0 LOCPATH=$PWD LANG=C bash -c '
    show() {
        echo files/[a-c] "${text//[a-c]/-}" "${text#[a-c][a-c]}"
        case B in [a-c]) echo within ;; *) echo outside ;; esac
    }
    text=aBbc LC_COLLATE=mixed
    show
    shopt -u globasciiranges
    show
    LC_COLLATE=C
    show' 2>/dev/null
