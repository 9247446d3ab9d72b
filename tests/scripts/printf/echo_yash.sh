#!/usr/bin/yash
# ECHO_STYLE chooses the options and the escapes.
for ECHO_STYLE in SYSV xsi BSD GNU ZSH DASH RAW ''; do
    printf '%s: ' "$ECHO_STYLE"
    echo -n 'a\tb'
    echo -e 'c\0101'
    echo -nE 'd\te'
    printf '.\n'
done
