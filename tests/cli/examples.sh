# The examples do what they say, and both hosts build against the library.
cp -R "$STAGE/examples/." .
compile --bundle bundle/report.sh
rm -r bundle
same 'coffee        5 #####
tea           7 #######' "$(printf '%s\n' 'tea 3' 'coffee 5' 'tea 4' | ./report)"

compile serenity/primes.sh
prints '4 primes: 2, 3, 5, 7' ./primes 10
compile serenity/sort-files.sh
touch IMG_20240131.jpg src.tar.gz 'a b'
prints 'IMG_20240131.jpg -> pictures/2024/
src.tar.gz -> archives/src/
a b -> other/' ./sort-files -m IMG_20240131.jpg src.tar.gz 'a b'
files_are other 'a b'

needs make pkg-config
make -s -C make-host
prints 'holiday.JPG -> /srv/pictures
a; b.txt -> /srv/notes' make-host/host holiday.JPG 'a; b.txt'
says 1 'complaint 1: no rule for a.out' make-host/host a.out

needs cmake c++
cmake -S cmake-host -B build >/dev/null
cmake --build build >/dev/null
prints 'the script wrote 23 bytes:
hello, world
1 GREETED' build/host world
