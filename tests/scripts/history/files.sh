#!/bin/bash
# Dates, sizes and descriptors, in a script's own history.

printf '%s\n' '#86400' one '#86460' two '#86520' three >dated
HISTSIZE=2
history -r dated
TZ=EAST-9 HISTTIMEFORMAT='%R ' history | cut -c 8-

HISTSIZE=1
history | cut -c 8-

{
    echo before
    history -w /dev/stdout
    echo after
} >>log
cat log

history -c
HISTSIZE=10
history -r /dev/fd/7 7<log
history
echo lost | history -r /dev/stdin 2>/dev/null || echo "a pipe is refused: $?"
history -r /dev/null && echo 'nothing is not'
