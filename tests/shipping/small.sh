# With musl, a static hello is under 500 KB.
needs musl-gcc
put hello.sh 'echo hello'
prints '' sh2c --cc=musl-gcc --static hello.sh
prints hello ./hello
size=$(wc -c <hello)
[ "$size" -lt 500000 ] || fail "it is $size bytes"
