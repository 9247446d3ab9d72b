# Wrong usage gives status 2 and one line. Help fits a screen.
put a.sh 'echo a'

sh2c --help >help
[ "$(wc -l <help)" -le 24 ]
lacks help '.{81}'
holds help '^Examples'
sh2c -h | cmp - help
sh2c --version >version
holds version '^sh2c [0-9]+\.[0-9]+\.[0-9]+$'

refuses 2 "unknown option '--statc'; did you mean '--static'?" sh2c --statc a.sh
refuses 2 "*did you mean '--bundle'?" sh2c --bundel=x a.sh
refuses 2 "*did you mean '--emit-c'?" sh2c --emit a.sh
refuses 2 "*did you mean '--static'?" sh2c -static a.sh
refuses 2 "unknown option '--quux'; see 'sh2c --help'" sh2c --quux a.sh
refuses 2 "*see 'sh2c --help'" sh2c "--$(printf '%0500d' 0)" a.sh
refuses 2 '-o needs a value' sh2c a.sh -o
refuses 2 '--cc needs a value' sh2c --cc= a.sh
refuses 2 '--static takes no value' sh2c --static=yes a.sh
refuses 2 "--dialect takes *, not 'zsh'" sh2c --dialect=zsh a.sh
refuses 2 "--utilities takes *, not 'often'" sh2c --utilities=often a.sh
refuses 2 "--name takes a C identifier, not 'a-b'" sh2c --emit-c --name=a-b a.sh
refuses 2 "--name cannot be 'int'*" sh2c --emit-c --name=int a.sh
refuses 2 "--name cannot be 'sh2c_run'*" sh2c --emit-c --name=sh2c_run a.sh
refuses 2 '--name needs --emit-c' sh2c --name=a a.sh
refuses 2 '--standalone needs --emit-c' sh2c --standalone a.sh
refuses 2 '--run cannot be used with --check' sh2c --check --run a.sh
refuses 2 '-o cannot be used with --run' sh2c -o a --run a.sh
refuses 2 '--check needs a script' sh2c --check
refuses 2 '--static needs a script*' sh2c --static
refuses 2 '-i takes no script*' sh2c -i a.sh
refuses 2 '--norc is for the interactive shell*' sh2c --norc a.sh
refuses 2 'one script at a time*' sh2c a.sh a.sh
refuses 2 '*standard input needs -o*' sh2c -
refuses 2 '-MD needs -o*' sh2c --emit-c -MD a.sh
files_are . a.sh help version
