#!/bin/bash
# Each fault gives a message and a failing status, and leaves the shell in working order.
check() { [[ $1 != 0 && -s err ]] && echo "$2 reported"; }
echo text >/dev/full 2>err; check $? 'full disk'
echo text >&- 2>err; check $? 'closed output'
(ulimit -n 3; : >f) 2>err; check $? 'no descriptor for a file'
(ulimit -n 3; env true | env true) 2>err; check $? 'no descriptor for a pipe'
(ulimit -n 3; x=$(env true)) 2>err; check $? 'no descriptor for a capture'
(ulimit -n 3; env cat <<<text) 2>err; check $? 'no descriptor for a document'
(ulimit -n 3; : <(:)) 2>err; check $? 'no descriptor for a substitution'
(ulimit -u 0; env true; exit) 2>err; check $? 'no process for a program'
(ulimit -u 0; (trap : INT); exit) 2>err; check $? 'no process for a subshell'
(ulimit -u 0; : & exit) 2>err; check $? 'no process for a job'

echo '# closed standard streams'
(exec 3>&1 <&- >&- 2>&-; x=$(env echo piped | env cat); env cat <<<"$x" >&3)

echo '# a program gets the descriptors of the script, and no others'
open_fds() { sh -c 'for fd in $(seq 0 300); do [ -e /dev/fd/$fd ] && printf "%s " $fd; done; echo'; }
for fd in $(open_fds); do ((fd < 3)) || eval "exec $fd>&-"; done
exec 7>f
echo "$(open_fds 5<f | cat)"
{ open_fds 7>&-; } 2>/dev/null </dev/null
