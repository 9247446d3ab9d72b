#!/usr/bin/yash
# Which job is the current one, with the options that decide it turned off.
current() { jobs | sed -n 's/^\[\([0-9]\)\] +.*/\1/p'; }
await_stop() { until jobs "$1" >state; grep -q Stopped state; do sleep 0.01; done; }
set -m
sleep 9 &
sleep 9 &
current
set +o curasync
sleep 9 &
current
kill -s STOP %1; await_stop %1
current
set +o curstop
kill -s STOP %3; await_stop %3
current
kill -s KILL %1 %2 %3
