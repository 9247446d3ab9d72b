# Every way of using an installed sh2c, for tools/try-tree.
answer='4 primes below 10; the largest is 7'
for option in --cc=cc --cc=tcc --static; do
    sh2c "$option" examples/primes.sh -o primes
    prints "$answer" ./primes 10
done
prints "$answer" sh2c --run examples/primes.sh 10
prints "$answer" sh2c-sh examples/primes.sh 10
sh2c --emit-c --standalone examples/primes.sh -o primes.c
cc primes.c -o primes
prints "$answer" ./primes 10
make -s -C examples/make-host
prints 'a.md -> /srv/notes' examples/make-host/host a.md
