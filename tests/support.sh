# What the tests of the commands share. They run under `sh -eu`, in an empty folder.

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

skip() {
    echo "$1"
    exit 77
}

needs() {
    for program; do
        command -v "$program" >/dev/null || skip "needs $program"
    done
}

needs_libtcc() {
    [ -n "$HAVE_LIBTCC" ] || skip 'built without libtcc'
}

# Sanitizers and coverage change what a program links, and how it starts.
needs_plain_build() {
    [ -z "$INSTRUMENTS" ] || skip "built with $INSTRUMENTS"
}

# The quickest compiler at hand, for a test that is not about which.
quick_cc() {
    if [ -n "$HAVE_LIBTCC" ]; then echo tcc; else echo "$CC"; fi
}

compile() {
    sh2c --cc="$(quick_cc)" "$@"
}

# put FILE LINE...
put() {
    mkdir -p "$(dirname -- "$1")"
    put_file=$1
    shift
    printf '%s\n' "$@" >"$put_file"
}

# same EXPECTED ACTUAL
same() {
    [ "$1" = "$2" ] || fail expected: "$1" actual: "$2"
}

# prints OUTPUT COMMAND...: it succeeds, and prints just that, counting standard error.
prints() {
    expected=$1
    shift
    actual=$("$@" 2>&1) || fail "status $? from: $*" "$actual"
    [ "$actual" = "$expected" ] || fail "from: $*" expected: "$expected" actual: "$actual"
}

# says STATUS PATTERN COMMAND...: it ends with that status, and its standard error matches the glob.
says() {
    wanted=$1 pattern=$2 status=0
    shift 2
    said=$("$@" 2>&1 >/dev/null) || status=$?
    [ "$status" -eq "$wanted" ] || fail "status $status, not $wanted, from: $*" "$said"
    # shellcheck disable=SC2254 # a pattern
    case $said in
    $pattern) ;;
    *) fail "from: $*" expected: "$pattern" actual: "$said" ;;
    esac
}

# refuses STATUS PATTERN COMMAND...: as `says`, in one line that starts "sh2c: error: ".
refuses() {
    wanted=$1 pattern="sh2c: error: $2"
    shift 2
    says "$wanted" "$pattern" "$@"
    [ "$(printf '%s\n' "$said" | wc -l)" -eq 1 ] || fail "more than one line from: $*" "$said"
}

# holds FILE REGEX, and its opposite.
holds() {
    grep -aqE -e "$2" "$1" || fail "$1 lacks $2:" "$(head -c 2000 "$1")"
}

lacks() {
    if grep -aE -e "$2" "$1"; then fail "$1 holds $2"; fi
}

# files_are FOLDER NAME...: it holds these and nothing else, hidden or not.
files_are() {
    folder=$1
    shift
    same "$*" "$(find "$folder" -mindepth 1 -maxdepth 1 -printf '%f\n' | sort | paste -s -d ' ' -)"
}
