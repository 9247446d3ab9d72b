# A script that is starved gives a message and a failing status, however it is run.
needs_libtcc
needs_plain_build

# fails DIALECT PATTERN SCRIPT [WRAPPER...]
fails() {
    dialect=--dialect=$1 message=$2
    put script.sh "$3"
    shift 3
    compile "$dialect" script.sh -o program
    fails_as "$@" sh2c-sh "$dialect" script.sh
    fails_as "$@" sh2c "$dialect" --run script.sh
    fails_as "$@" ./program
}

fails_as() {
    if "$@" >out 2>err; then fail "no failure from: $*" "$(cat script.sh)"; fi
    holds err "$message"
    lacks out survived
    files_are "$TMPDIR"
}

full_disk() { "$@" >/dev/full; }
closed_output() { "$@" >&-; }
closed_input() { "$@" <&-; }

for shell in posix bash yash serenity; do
    for writer in 'echo a' 'echo a | cat' 'f() { pwd; }; f'; do
        fails "$shell" 'No space left' "$writer" full_disk
        fails "$shell" 'Bad file descriptor' "$writer" closed_output
    done
    fails "$shell" 'Bad file descriptor' 'cat' closed_input
    fails "$shell" 'No such file' 'mkdir doomed; cd doomed; rmdir ../doomed; echo a >file'
    for starter in 'env true' 'env true | env true' 'x=$(env true)' 'env true | cat' 'env true &'; do
        fails "$shell" 'cannot start' "$starter
echo survived" prlimit --nproc=1
    done
    fails "$shell" 'Too many open files' 'env true | env true' prlimit --nofile=4
done

for shell in posix bash yash; do
    fails "$shell" 'Bad file descriptor' 'read -r line' closed_input
    fails "$shell" 'cannot start' '(: "$(eval "env true; :")"; echo survived); echo survived' \
        prlimit --nproc=1
    fails "$shell" 'File too large' 'x=$(printf %100000s .); ulimit -f 1; env cat <<END
$x
END'

    # The message escapes the substitution, and the EXIT trap still clears up.
    fails "$shell" 'script.sh: line 2: out of memory' 'trap "rm \$TMPDIR/own" EXIT; : >"$TMPDIR/own"
x=$({ x=x; while :; do x=$x$x; done; } 2>&1); echo survived' prlimit --as=100000000
    fails "$shell" 'out of memory' 'trap "while :; do x=\$x\$x; done" EXIT; x=x' \
        prlimit --as=100000000
done

fails bash 'cannot make a pipe' 'ulimit -n 3; coproc cat'
fails bash 'cannot start' 'coproc cat; echo survived' prlimit --nproc=1
fails bash 'cannot start' 'cat <(:); echo survived' prlimit --nproc=1
fails bash 'File size limit' 'ulimit -f 1; (printf %5000s . >big)'

says 2 '*cannot read commands: Is a directory' sh2c-sh <.
says 2 '*cannot read commands: Bad file descriptor' sh2c-sh <&-
