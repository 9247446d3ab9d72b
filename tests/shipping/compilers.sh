# Other compilers, another libc and another processor. -O0 keeps the runtime's builds short.
needs clang musl-gcc aarch64-linux-gnu-gcc qemu-aarch64-static
put mixed.sh '#!/bin/bash' 'declare -A seen=([k]=v)' \
    'down() { (($1 == 0)) || down $(($1 - 1)); }; down 10000' \
    'printf "%s %.2f %s\n" "${seen[k]}" 1.5 $((-7 / 2 << 40)) | while read -r a b c; do echo "$c $b $a"; done' \
    'word=é; echo "${#word} $(trap "echo bye" EXIT; /bin/echo hi)"'
output='-3298534883328 1.50 v
1 hi
bye'
export CFLAGS=-O0

prints '' sh2c --cc=clang mixed.sh
prints "$output" ./mixed
prints '' sh2c --cc=musl-gcc --static mixed.sh
prints "$output" ./mixed
prints '' sh2c --cc=aarch64-linux-gnu-gcc --static mixed.sh
says 0 '' qemu-aarch64-static ./mixed
same "$(echo "$output" | head -n 1)" "$(qemu-aarch64-static ./mixed | head -n 1)"

# qemu makes vfork a plain fork, so a child cannot say why it could not start.
put starts.sh 'echo "echo no first line" >plain; mkdir folder' \
    'for name in ./absent ./folder ./plain; do "$name"; echo $?; done 2>errors' \
    'chmod +x plain; ./plain; grep -c . errors'
sh2c --cc=aarch64-linux-gnu-gcc --static starts.sh
same '127 126 126 no first line 3' "$(qemu-aarch64-static ./starts | paste -s -d ' ' -)"
