#!/usr/bin/yash
read -A first rest <<<'a b\ c d'; typeset -p first rest
read first rest --array --raw-mode <<<'a\'; typeset -p first rest
read -p unseen 'odd-name' <<<value; typeset -p odd-name
exec 2>/dev/null
read; echo "no name $?"
read -P -p x a; echo "two prompts $?"
read a=b <<<x; echo "bad name $?"
set -o posixlycorrect
read -A a </dev/null; echo "not portable $?"
