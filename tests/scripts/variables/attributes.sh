#!/bin/bash
# What each attribute does to assignments, and how it is listed.
exec 2>/dev/null
declare -i number=2+3
number+=4*2
declare -l lower=MiXed
declare -u upper=MiXed
declare -c title=miXed
lower+=AB upper+=ab
declare -lu neither=MiXed
declare -tx marked
declare bare text=$'two\nlines' quoted='a "b" $c'
declare -p number lower upper title neither marked bare text quoted
declare +i number
declare -u lower
number=1+1 lower=ab
declare number+=x
declare -p number lower missing
echo $?

readonly fixed=1
for command in 'declare fixed=2' 'declare +r fixed' 'export fixed=2' 'unset fixed' 'declare 1x=2' \
    'export a[0]=1' 'declare -Z' 'local x' 'unset -fv x' 'unset -v 1x' 'export -f missing'; do
    $command
    echo "$command: $?"
done

export sent=1 later
printenv sent later
later=2
export -n sent
printenv sent later
once=3 printenv once
kept=4 export kept
echo "${once-gone} $kept"
export -p | grep -E ' (later|kept|sent)='
readonly -p | grep fixed
declare -t | grep marked
set | grep -E '^(text|quoted|bare)'

greet() { echo hello; }
declare -fx greet
readonly -f greet
declare -F greet
declare -F | grep greet
declare -pf greet
unset greet || echo kept
other() { :; }
unset other
declare -f other || echo removed
eval fixed=2; echo "eval goes on: $?"
