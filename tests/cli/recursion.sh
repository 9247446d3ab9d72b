# Recursion works to a depth beyond real use. Without an end it gives one error, and stops.

# deep COUNT CALL: CALL is how the function gets to the next level.
deep() {
    put deep.sh "f() { n=\$((n + 1)); if [ \$n -lt $1 ]; then $2; else echo \$n; fi; }; f"
    prints "$1" sh2c-sh --dialect="$dialect" deep.sh
}

# endless STATUS SCRIPT
endless() {
    put endless.sh "$2"
    says "$1" '*maximum *nesting level*exceeded*' sh2c-sh --dialect="$dialect" ./endless.sh
    same 1 "$(printf '%s\n' "${said-}" | wc -l)"
}

put call.sh f
for dialect in posix bash yash; do
    failure=2
    [ "$dialect" != bash ] || failure=1

    deep 10000 f
    deep 10000 '(f)'
    deep 10000 'echo "$(f)"'
    deep 10000 'eval f'
    deep 10000 '. ./call.sh'
    deep 1000 ': | f'

    # Each level calls twice, so none may outlast the failure of its first call.
    endless "$failure" 'f() { f; f; }; f; exit 0'
    endless "$failure" 'f() { eval f; command eval f; }; f; exit 0'
    endless "$failure" '. ./endless.sh; . ./endless.sh'
    endless "$failure" 'f() { (f); (f); }; (f)'
    endless "$failure" 'f() { x=$(f)$(f); }; x=$(f)'
    endless 7 'f() { f | cat; }; (f) || exit 7'
done

dialect=bash
endless 1 "$(awk 'BEGIN { while (i++ < 20000) print "# a long file" }'; echo '. ./endless.sh')"

# A process at the bottom would need one at every level above it.
endless 1 'f() { if ((n++ < 2000)); then (f); :; else echo "$BASHPID"; fi; }; (f)'

prints end sh2c-sh -c '$(printf "command builtin %.0s" {1..50000}) echo end'
if [ -z "$INSTRUMENTS" ]; then
    says 1 '*nesting level exceeded*' prlimit --as=1000000000 sh2c-sh -c 'f() { f "$1."; }; f'
fi

put again 'exec ./again'
chmod +x again
endless 1 ./again
