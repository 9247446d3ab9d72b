#!/usr/bin/env Shell
# Builtins, in their less usual forms.
alias count='sort | wc -l' greet='echo hello;echo'
printf 'a\nb\n' | count
greet "it's" '*' ''
alias; alias count
command greet 2>/dev/null; echo $?
twice(word) {
    echo $word
    if true {
        echo $word
    }
}
type twice; command -V twice; command -v twice
echo() { printf 'mine\n' }
command echo not mine; echo
unalias greet
printf '%s\n' 'echo() { command echo $* }' 'command echo "[$*]"' 'return 1' 'exit 5' >lib
source lib a; echo $? "[$*]"
source missing 2>/dev/null; echo $?
return 2>/dev/null; echo $?
mkdir -p top/sub
pushd top; pushd sub; pushd
basename $PWD; echo ${length list ${split ' ' "$(dirs)"}}
popd; basename $PWD; popd; glob 't*/*'
not; echo $?
printf -- '-%s\n' dash; printf '%q\n' 'a b'; echo -e 'a\tb' '\x41'
time -n 0 true 2>/dev/null; echo $?
set -x 2>/dev/null; echo $?
setopt --bogus 2>/dev/null; echo $?
{ setopt --verbose; noop 'a b' c } |& cat
parse() {
    argsparser_parse --general-help 'Copies things.' \
        --add-option force --type bool --short-name f --long-name force --help-string Overwrite \
        --add-option ratio --type double --long-name ratio --value-name R \
        --add-option size --type size --short-name s --list \
        --add-positional-argument from --min 1 --max 3 \
        --add-positional-argument to --required -- copy $*
    echo "$? $force [$ratio] [$size] [$from] [$to]"
}
parse a -fs1 b --ratio=0.5 -s 02 -- -c
parse --help
for ((a) (a b c d e) (--force=1 a b) (a b -s) (-s -1 a b) (--ratio x a b) (-q)) { parse $it 2>/dev/null }
for ((--list) (--add-option) (--add-option x --short-name ab) (--add-option x --required) \
     (--add-positional-argument x --min 3 --max 2)) {
    argsparser_parse $it 2>/dev/null; printf '%s ' $?
}
echo
