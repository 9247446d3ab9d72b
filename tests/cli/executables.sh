# Executables are reproducible and hardened, and need only libc.
needs readelf
needs_plain_build
mkdir one two
cp "$STAGE/examples/primes.sh" one
cp "$STAGE/examples/primes.sh" two
for option in --emit-c --cc="$CC" --cc="$(quick_cc)" --static; do
    (cd one && sh2c "$option" primes.sh -o "out$option")
    (cd two && TMPDIR=$PWD TZ=UTC-9 sh2c "$option" primes.sh -o other)
    cmp "one/out$option" two/other
done

for program in "one/out--cc=$CC" one/out--static; do
    readelf -W --file-header --program-headers --dynamic "$program" >headers
    holds headers 'Type: +DYN'
    holds headers 'GNU_STACK.* RW +0x'
    holds headers GNU_RELRO
    prints '4 primes below 10; the largest is 7' "$program" 10
done
lacks headers 'INTERP|NEEDED'
for program in one/out--cc=*; do
    readelf --dynamic "$program" | grep NEEDED >needed
    same 1 "$(wc -l <needed)"
    holds needed 'libc\.'
done

put users.sh 'echo ~root'
prints '' sh2c --static users.sh
prints ~root ./users
