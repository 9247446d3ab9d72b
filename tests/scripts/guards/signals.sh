#!/bin/sh
# A loop of nothing but specialised commands still notices a signal.
caught=0
trap 'caught=1' USR1
kill -s USR1 $$ &
spins=0
while [ $caught -eq 0 ]; do
    spins=$((spins + 1))
done
wait
echo "caught $caught"
