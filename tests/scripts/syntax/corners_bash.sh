#!/bin/bash
# Single quotes in a quoted operand stay, and always pair up.
echo "${none:-'^a$'}" "${none:-'\'}" "${none:-'{"a":1}'}" "${none:-'"'}" "${none:-'$(echo b)'}"
declare -A map
((map['a$'] = 1))
echo "${!map[@]}"

cat <<-"	END"
	the delimiter starts with a tab
END
	END

shopt -s expand_aliases
alias begin='{' end='}' two='echo 2'
begin (echo in a subshell) end
begin [[ -n a ]] end
two>&1

name=talker
coproc "$name" { read -r line && echo "heard $line"; }
exec 3<&"${talker[0]}"
echo this >&"${talker[1]}"
cat <&3
f() { coproc $name (:); }
declare -f f

while read -r line; do
    echo "redirected on line $line"
done <<<$LINENO
