#!/bin/sh
# Which errors end a POSIX shell, and where set -e does not apply.
attempt() {
    (eval "$1"; echo "goes on after: $1") 2>/dev/null || echo "ends with $?: $1"
}
attempt 'echo $((1 / 0))'
attempt 'echo ${none?}'
attempt 'readonly r; r=1 true'
attempt 'readonly r; for r in 1; do :; done'
attempt ': </no/such/file'
attempt 'true </no/such/file'
attempt '. /no/such/file'
attempt 'command . /no/such/file'
attempt 'eval "if"'
attempt 'command eval "if"'
attempt 'command eval "echo \${none?}"'
attempt 'for i in 1; do break x; done'
attempt 'exit x'
(set -e; f() { false; echo tested; }; f || :; ! f; if f; then f; fi; echo unreached)
echo "errexit: $?"
(trap 'false; exit' EXIT; exit 6)
echo "exit in a trap: $?"
