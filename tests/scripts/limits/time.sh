#!/bin/bash
shape() { sed 's/[0-9][0-9]*\./N./g; s/[0-9]/0/g'; }
{ time :; } 2>&1 | shape
{ time -p env true; } 2>&1 | shape
TIMEFORMAT='%0R %1U %2lS %9R %P 100%% %'
{ time false | true; } 2>&1 | shape
TIMEFORMAT=; time (exit 3); echo $?
TIMEFORMAT=%x; { time :; } 2>&1 | grep -c TIMEFORMAT
times | shape
