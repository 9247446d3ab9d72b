#!/bin/bash
# A function is listed in bash's layout, and the listing defines it again.
sample() {
    local -a words=(a   "b c"); for word; do echo $'\x41' >&2; done
    if [[ $1 ]]; then (( n++ )) & elif false; then :; else cat <<-END
	got $(echo   a;echo b)
	END
    fi
    case $1 in a|b) ;; *) { true; } 2>/dev/null;; esac
}
declare -f sample
eval "$(declare -f sample)"
sample
