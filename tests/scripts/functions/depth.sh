#!/bin/bash
# Deep recursion, its limit, and a function that replaces itself while it runs.
down() {
    if [ "$1" -gt 0 ]; then
        down $(($1 - 1))
        total=$((total + 1))
    fi
}
total=0
down 300
echo "$total"
endless() { endless; }
(FUNCNEST=20; endless) 2>/dev/null
echo "limited: $?"
molt() {
    molt() { echo second; }
    echo first
}
molt
molt
(molt() { echo private; }; unset -f down; molt)
molt
type -t down
readonly -f molt
{ molt() { :; }; } 2>/dev/null
echo "read-only: $?"
