#!/bin/bash
# A script that reads $_ has its simple commands run by the general call, which sets it.
nothing() { :; }
for round in 1 2; do
    nothing first "round$round"
    echo "$_"
    n=$round
    echo "[$_]"
done
