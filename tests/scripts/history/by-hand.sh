#!/bin/bash
# A script can keep a history of its own, in a file of plain lines.

history -s first command
history -s 'second "one"'
history
history 1
history -p '!fir:1' '!!:$'
history -w saved
cat saved
history -c
history -r saved
history -s third
history -d 1
history
fc -ln 1 1

HISTFILE=saved
history -c
history -s fourth
history -a
history -a
cat saved
history -w /dev/stdout | cat
history -r missing 2>/dev/null || echo "unreadable: $?"

printf '%s\n' '#86400' dated >old
history -c
history -r old
TZ=UTC0
export TZ
HISTTIMEFORMAT='%F ' history
HISTTIMEFORMAT='' history -w new
cat new
