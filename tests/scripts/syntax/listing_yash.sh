#!/usr/bin/yash
# A function is listed in yash's layout, and the listing defines it again.
sample() {
    words=(a   "b c"); for word do done
    while [[ ($1) ]] && false; do :& done
    case $# in 0|1) echo `echo none` ${${words[2]}/b} >&1;; esac
}
typeset -fp sample
eval "$(typeset -fp sample)"
sample
