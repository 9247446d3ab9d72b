# With musl, a static hello is under 500 KB.
needs musl-gcc
put hello.sh 'echo hello'
prints '' sh2c --cc=musl-gcc --static hello.sh
prints hello ./hello
size=$(wc -c <hello)
[ "$size" -lt 500000 ] || fail "it is $size bytes"

# What is left out for size is there for a program that needs it.
put tool.sh 'PATH=; typeset -r path=a/b; basename $path$((1.5 * 3))'
compile --cc=musl-gcc --static --dialect=yash --utilities=always tool.sh
prints b4.5 ./tool
