#!/bin/bash
# The redirections that bash adds.
both() { echo out; echo err >&2; }
both &>f; both &>>f; cat f
both >&g; cat g
both |& sort

exec {log}>named; first=$log; echo line >&"$log"
exec {next}<named; echo "$((log >= 10 && next > log))"; read -r -u "$next" line; echo "$line"
exec {log}>&- {next}<&-
[[ -e /dev/fd/$first ]] || echo closed
(exec {inner}>f); { : {again}>f; }; echo "$((again == first))"; exec {again}>&-
shopt -s varredir_close
: {brief}>f; [[ -e /dev/fd/$brief ]] || echo closed
unset log; { : {log}>&-; } 2>/dev/null || echo no descriptor
readonly fixed; { : {fixed}>f; } 2>/dev/null || echo read-only

exec 5>moved; exec 6>&5-
echo x 2>/dev/null >&5 || echo moved >&6; cat moved

two='a b'; { echo x >$two; } 2>/dev/null || echo ambiguous
{ echo x >$none; } 2>/dev/null || echo ambiguous
: >only.txt; echo globbed >*.txt; cat only.txt
{ echo x 2>&word; } 2>/dev/null || echo not a descriptor
{ echo x 999999999>f; } 2>/dev/null || echo out of range
{ echo x >&99999999999; } 2>/dev/null || echo out of range

echo by name 7>seven >/dev/fd/7; cat seven
echo "$(echo captured >/dev/stdout; env echo too >/dev/stdout)"
{ echo x >/dev/fd/9; } 2>/dev/null || echo no such descriptor

echo '# those of a program are expanded apart from the shell'
i=0; env cat <<<$((++i)); echo "$i"; : <<<$((++i)); echo "$i"
{ env cat <<<${missing?}; } 2>/dev/null; echo "survived $?"
env true {lost}>f; echo "[$lost]"
exec 8>settled 9>&8; [[ /proc/$$/fd/8 -ef settled && /proc/$$/fd/9 -ef settled ]] && echo in proc
