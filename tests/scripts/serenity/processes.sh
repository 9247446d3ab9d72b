#!/usr/bin/env Shell
# Fragments, redirections, pipes, jobs, and output that a loop takes as it comes.
both() { echo out; echo err >&2 }
upper=(() |& tr a-z A-Z)
sorted=(() | sort -r >sorted)
both $upper
printf '%s\n' a b $sorted
whole=(cat <sorted | head -n 1)
$whole
for (1) { both } |& sort
{ >>log; echo one; echo two }
echo shown; cat log
echo closed >&- 2>/dev/null; echo $?
mkfifo ask
producer() { echo ready; cat ask; echo last }
for $(producer) {
    echo got $it
    test $it = ready && echo answer >ask
}
for $(sh -c 'echo only; exec sleep 100') { echo $it; break }
endless() { loop { echo again } }
for index i x in $(endless) { test $i = 50000 && echo $x $i && break }
IFS=--
for $(printf a--b-c----d) { echo "<$it>" }
unset IFS
echo $(for $(seq 2) { echo "in $it" })
sleep 100 | cat &
jobs
jobs -p | wc -l
kill %1
wait; jobs
{ exit 3 } & fg; echo $?
for (a b c) { in_parallel -j 1 echo job $it }
wait
{ loop { echo y; noop }; echo z; echo survived $? >fate } | head -n 1
cat fate
sh -c 'kill -KILL $$' 2>/dev/null; echo $?
