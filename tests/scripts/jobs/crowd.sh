#!/bin/bash
# While a background job runs, a fork that fails is tried again: the job may make room.
mkfifo go
most=$(ulimit -S -u)
{ read -r <go; sleep 0.1; exec prlimit --pid $$ --nproc="$most:"; } &
ulimit -S -u 0
echo >go
env echo 'a program has started'
wait

{ read -r <go; sleep 0.1; exec prlimit --pid $$ --nproc="$most:"; } &
ulimit -S -u 0
echo >go
(trap : INT; echo 'a subshell has started')
wait
