#!/usr/bin/yash
# Which jobs are the current and the previous one, with the options that decide it turned off.
marks() { jobs >list; cut -c 5 list | tr ' ' . | paste -s; }
stop() { kill -s STOP "$1"; until jobs "$1" >state; grep -q Stopped state; do sleep 0.01; done; }
set -m +o curasync +o curstop
sleep 9 &
sleep 9 &
sleep 9 &
marks
stop %2
marks
stop %3
marks
kill -s KILL %1 %2 %3
