#!/bin/bash
coproc { while read -r line; do echo "<$line>"; done; exit 3; }
echo "${#COPROC[*]}"; pid=$COPROC_PID
echo one >&"${COPROC[1]}"; read -r -u "${COPROC[0]}" reply; echo "$reply"
sh -c '[ -e /dev/fd/63 ] || echo not inherited'
exec {COPROC[1]}>&-
wait "$pid"; echo "$? [${COPROC[*]}] [$COPROC_PID]"
coproc UPPER { read -r line; echo "${line^^}"; read -r; }
echo two >&"${UPPER[1]}"; head -n 1 <&"${UPPER[0]}"; echo >&"${UPPER[1]}"
while [[ $UPPER_PID ]]; do sleep 0.01; done; echo gone
