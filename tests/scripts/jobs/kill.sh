#!/bin/bash
kill -l 2 TERM sigkill 143 0 RTMIN+2 64
kill -l | sed -n '1p;$p'
trap 'echo got it' USR1
kill -USR1 $$; kill -s usr1 $$; kill -n 10 $$; kill -10 -- $$; kill -sUSR1 $$; kill -0 $$
exec 2>/dev/null
for words in '-l 999' '-l NONE' "-NONE $$" "-s 99 $$" word %7 '' -s; do
    kill $words; echo "kill $words: $?" | sed "s/$$/PID/"
done
kill -QUIT $$; echo 'the shell ignores SIGQUIT'
(kill -QUIT $BASHPID; echo 'a subshell does too'); echo $?
sh -c 'kill -QUIT $$; echo so does a program'; echo $?
