#!/bin/bash
# A storm of trapped signals loses no output and leaves no zombie.
seen=0
trap 'seen=1' USR1
(while kill -USR1 $$; do :; done) 2>/dev/null & storm=$!
until ((seen)); do :; done
total=0
for ((i = 0; i < 20; i++)); do
    text=$(env seq 2000 | cat)
    total=$((total + ${#text}))
done
echo "$total"
printf '%300000s\n' '' > >(wc -c >count); counter=$!
kill "$storm"
while kill -0 "$storm" 2>/dev/null || kill -0 "$counter" 2>/dev/null; do sleep 0.01; done
cat count
