# The Serenity dialect, through each way in: diagnostics, standard input, the reports and a host.
# shellcheck disable=SC2119,SC2120 # `says` passes it arguments
shell() {
    sh2c-sh --dialect=serenity "$@"
}

put open.sh '#!/bin/Shell' 'echo never' 'if true {' '    echo (a' '}'
diagnostic='open.sh:4:12: error: expected `)`, but found the end of the line
    echo (a
           ^
open.sh:4:10: note: `(` was opened here
    echo (a
         ^'
says 1 "$diagnostic" sh2c --check open.sh
says 1 "$diagnostic" sh2c open.sh
says 1 "$diagnostic" sh2c-sh open.sh
compile --defer-errors open.sh 2>/dev/null
says 1 "$diagnostic" ./open
same '' "$(./open 2>/dev/null)"

says 1 '*syntax error: a heredoc starts with*' shell -c 'cat <<EOF'
says 1 '*holds one pipeline*' shell -c 'echo $(a && b)'
says 1 '*cannot be redirected*' shell -c '{ a } 2>b'
says 1 '*descriptor is too large' shell -c 'a 99999999999>b'
says 1 '*is not a code point' shell -c 'echo "\uffffffff"'
for opener in '{ ' '(' '$(' '"${a ' 'if ' 'a{' '$a['; do
    awk -v text="$opener" 'BEGIN { for (i = 0; i < 100000; i++) printf "%s", text }' >deep.sh
    says 1 '*nested too deeply (the limit is 4000 levels)*' sh2c --check --dialect=serenity deep.sh
done
awk 'BEGIN { for (i = 0; i < 450; i++) printf "for (1) { if true { "
    printf "echo deep"; for (i = 0; i < 450; i++) printf " } }" }' >deep.sh
compile --dialect=serenity deep.sh
prints deep ./deep
says 1 '*maximum function nesting level exceeded*' shell -c 'f() { f; f }; f'
says 1 '*source: maximum nesting level exceeded*' shell -c 'echo source self >self; source self'
says 1 '*reexpand: nested too deeply*' shell -c "r='\${reexpand \$r}'; echo \${reexpand \$r}"
for word in '{0..16777216}' '{1..5000}{1..5000}'; do
    says 1 '*too many strings (the limit is 16777216)' shell -c "echo $word"
done
prints 1 shell -c 'not $(yes not | head -n 100000) true; echo $?'
awk 'BEGIN { for (i = 0; i < 900; i++) printf "$({ echo <<-E%d\n%200s\n", i, ""
    while (i--) printf "E%d\n})\n", i }' >deep.sh
says 1 '*nested too deeply for their size*' sh2c --check --dialect=serenity deep.sh

# Only a reference to a group keeps a match from remembering its failures.
many=aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
prints missed shell -c "match $many { (?:(a*)*b) { } * { echo missed } }"
says 1 '*matching takes too many steps' shell -c "match $many { (?:(a*)*\\1b) { } * { } }"
says 1 '*the expression is too large' shell -c 'match a { (?:a{200000}) { } }'

put lib.sh 'pick(i) {' '    echo $list[$i]' '}'
put main.sh '#!/usr/bin/env Shell' 'source "$(dirname $0)/lib.sh"' 'list=(a b)' 'pick 1; pick 2' \
    'for (1) { not curl -s x </etc/hostname; n=${math "it + 1"} }' 'echo no*file'
prints 'curl
dirname
$ORIGIN/lib.sh
/etc/hostname' sh2c --deps main.sh
sh2c --explain main.sh >explained
holds explained '^main.sh:5: specialised: the assignment to n$'
holds explained '^main.sh:2: interpreted: the sourced file'
sed -i 's/not curl/noop/' main.sh
compile --bundle main.sh
rm lib.sh
says 1 '*lib.sh: line 2: index 2 is out of bounds: the list has length 2
main.sh: line 6: no[*]file: no file matches' ./main

# shellcheck disable=SC1003 # a line of the script ends with a backslash
put typed 'if false {' '}' '' 'else { echo <<-E \' 'b }' 'a' 'E' 'if true { echo c }' \
    'head -n 1' 'data' 'echo !! (' 'echo never'
same 'a b
c
data' "$(shell -s <typed 2>errors)"
holds errors 'line 1[01]: syntax error'

# A body that turns hot is compiled, and still leaves its loop.
prints '50000 25000' shell --engine=auto -c 'odd=0; f(n) { odd=${math "odd + n % 2"} }
    for {1..60000} { f $it; match $it { 50000 { echo $it $odd; break } * { } } }'
