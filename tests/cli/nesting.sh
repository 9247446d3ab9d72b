# Deep and long scripts compile, though C compilers limit nesting; past the limit comes an error.
needs_libtcc

# repeat COUNT TEXT
repeat() {
    awk 'BEGIN { while (ARGV[1]--) printf "%s", ARGV[2] }' "$1" "$2"
}

# nested COUNT OPENING CORE CLOSING: a function whose body is nested so.
nested() {
    put deep.sh "f() { $(repeat "$1" "$2")$3$(repeat "$1" "$4")" '}; f'
}

works() {
    prints "$1" sh2c --run deep.sh
    sh2c --cc=tcc deep.sh
    prints "$1" ./deep
}

nested 1000 'if true; then ' 'echo ok' '; fi'
works ok
nested 1000 'while :; do ' 'echo ok; break 1000' '; done'
works ok
nested 1000 'case a in a) ' 'echo ok' ';; esac '
works ok
nested 1000 'echo $(' 'echo ok' ')'
works ok
nested 3000 'true && ' 'echo ok' ''
works ok
nested 3000 'n=$((n + 1)); ' 'echo $n' ''
works 3000
put deep.sh "f() { x=$(repeat 1000 '${a:-')ok$(repeat 1000 '}'); echo \$x; }; f"
works ok
put deep.sh "f() { y=2; x=\$(($(repeat 90 '(y && ')y++$(repeat 90 ')'))); echo \$x \$y; }; f"
works '1 3'

nested 5000 '{ ' 'echo ok' '; }'
says 1 'deep.sh:1:*: error: nested too deeply*' sh2c --cc=tcc deep.sh

# So much data that the later part of it is pooled, and points both into the pools and out of them.
awk 'BEGIN { for (i = 1; i <= 5000; i++) print "x=$((x + " i "))" }' >deep.sh
echo 'f() { for w in a "$x"; do case $w in a) ;; *) echo "$w" | cat ;; esac; done; }; f' >>deep.sh
sh2c --emit-c deep.sh -o deep.c
holds deep.c pooled_sh2c_simple
works 12502500
