# A builtin or utility that cannot write says so once and fails, and output is not hoarded.

for command in 'echo a' 'printf a' 'printf %100000s%100000s a b' 'printf %s {1..100000}' pwd dirs \
    'compgen -W a' help 'bind -l' 'history -s a; history' 'history -s a; fc -l' 'seq 3' 'basename a'; do
    for redirection in '>/dev/full' '>&-'; do
        says 1 '*rite error*' sh2c-sh -c "$command $redirection"
        same 1 "$(sh2c-sh -c "$command $redirection" 2>&1 | wc -l)"
    done
done
says 1 '*/dev/full: No space*' sh2c-sh -c 'history -s a; history -w /dev/full'
says 1 '*read error*' sh2c-sh -c 'read line <&-'
says 1 '*Bad file descriptor' sh2c-sh -c 'mapfile lines <&-'
says 0 '*read error*' sh2c-sh -c 'mapfile lines <.'
says 1 '*HISTFILE is not set' sh2c-sh -c 'unset HISTFILE; history -w'

if [ -z "$INSTRUMENTS" ]; then
    for format in %200000000s %-200000000b %.200000000d %.199999998f; do
        same 200000000 "$(prlimit --as=50000000 sh2c-sh -c "printf $format 1" | wc -c)"
    done
    prints 1 prlimit --as=50000000 sh2c-sh -c 'seq 999999999999 | head -n 1'
fi
