# The command line of sh2c-sh: where commands come from, and how the dialect is chosen.
# shellcheck disable=SC2016 # the quoted texts are for the shell under test
put which.sh 'echo "${BASH_VERSION:+bash}${YASH_VERSION:+yash}. $0 $*"'
put posix.sh '#!/bin/sh -e' 'echo "${BASH_VERSION:-posix}"' false 'echo unreached'
put startup 'echo startup'
ln -s "$(command -v sh2c-sh)" yash

prints 'bash. which.sh a -x' sh2c-sh which.sh a -x
prints 'yash. which.sh ' ./yash -oerrexit -- which.sh
prints '. which.sh ' sh2c-sh --dialect posix which.sh
same posix "$(sh2c-sh posix.sh || :)"
prints 'name 2 pipefail' sh2c-sh -euo pipefail -O extglob -c \
    '[[ -o pipefail ]] && shopt -q extglob && echo "$0 $# pipefail"' name a b
prints '' sh2c-sh -n posix.sh
prints 'startup
main' env BASH_ENV=./startup sh2c-sh -c 'echo main'

# Standard input is read no further than the command about to run.
put input 'read -r line' 'data' 'echo "$line $1"' 'cat' 'rest'
same 'data one
rest' "$(sh2c-sh -s one <input)"

# The last program of a -c string takes the shell's place, unless a trap has yet to run.
pids=$(sh2c-sh --engine=interp -c 'echo $$; sh -c "echo \$\$"' | uniq | wc -l)
same 1 "$pids"
prints 'trap' sh2c-sh -c 'trap "echo trap" EXIT; /bin/true'

# An interactive shell prompts, and outlives its errors.
put typed 'echo ${none?}' 'fi' 'if true' 'then echo alive; fi' 'exit 3'
same alive "$(PS1='one ' PS2='two ' sh2c-sh --dialect=posix -i +m <typed 2>prompts || :)"
holds prompts 'one two one'
prints startup sh2c-sh --rcfile startup -i +m -c :

says 127 '*missing.sh: No such file*' sh2c-sh missing.sh
says 126 '*: Is a directory' sh2c-sh .
says 2 '*-c: option requires an argument' sh2c-sh -c
says 2 '*-Z: invalid option' sh2c-sh -Z
says 2 '*nonsense: invalid option name' sh2c-sh -o nonsense
says 2 '*unknown dialect*' sh2c-sh --dialect=zsh -c :
says 2 '*unknown engine*' env SH2C_ENGINE=fast sh2c-sh -c :
says 2 '*--engine: option requires an argument' sh2c-sh --engine
sh2c-sh --help >help
holds help '^Usage: sh2c-sh'

# Hot loops and functions change engine halfway, and must not show it.
put hot.sh 'bump() { calls=$((calls + 1)); }' 'calls=0 sum=0 n=0' \
    'while ((n++ < 9000)); do bump; ((n % 2)); done; echo "$? $calls"' \
    'for ((i = 5; i < 9000; i++)); do sum=$((sum + i)); done; echo "$sum"' \
    'for o in 1 2; do for i in {1..9000}; do ((i == 8000)) && continue 2; done; done; echo "$o $i"'
for engine in interp auto; do
    prints '1 9000
40495490
2 8000' sh2c-sh --engine="$engine" hot.sh
done
