#!/bin/bash
# A subshell gets a process as soon as anything could tell that it has none.
x=outer
(x=inner; echo "$x"; trap 'echo bye $x' EXIT; x=later); echo "$x"
(for i in 1 2 3; do echo "$i"; env true; done; exit 9); echo "$? [$i]"
echo "$(echo a; env echo b; echo c; exit 3)" 
v=$(env false); echo $?
v=$(echo a; exec echo b; echo c); echo $v
(exec >file; echo hidden); echo shown; cat file
(ulimit -n 50; ulimit -n); [[ $(ulimit -n) != 50 ]] && echo limit kept
umask 022; (umask 077; : >private; umask); umask; stat -c %a private

echo '# the parent of a program is the subshell'
( parent=$(exec sh -c 'echo $PPID'); [[ $parent == "$BASHPID" && $parent != "$$" ]] && echo yes )
[[ $(sh -c 'echo $PPID') == "$$" ]] && echo yes
(echo "$BASHPID" >pid) & wait; [[ $(<pid) == "$!" ]] && echo same process

echo '# captures inside captures'
v=$({ w=$(echo inner; env echo program; echo outer >&3; env echo too >&3); } 3>&1; echo "[$w]")
echo $v
v=$({ w=$(head -c 200000 /dev/zero | tr '\0' x >&3; echo done); } 3>&1; echo "$w"); echo "${#v}"
v=$({ sleep 0.1; echo late; } & echo early); echo $v
mkfifo gate; v=$({ read -r <gate; } >/dev/null & echo let go); echo "$v"; echo >gate
{ v=$(printf 'a\0b\n\n'); } 2>/dev/null; echo "[$v]"
echo "$BASH_SUBSHELL $(echo "$BASH_SUBSHELL" "$( (echo "$BASH_SUBSHELL") )")"

echo '# a file as a substitution'
printf 'text\n\n' >f; echo "[$(<f)]"
{ v=$(<missing); } 2>/dev/null; echo $?
