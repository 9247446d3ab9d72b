#!/bin/sh
# A function, or another program of the same name, wins over a utility.
basename a/b
basename() { echo function; }
basename a/b
command basename a/b
unset -f basename

mkdir bin
printf '#!/bin/sh\necho own "$@"\n' >bin/seq
chmod +x bin/seq
saved=$PATH
PATH=$PWD/bin:$PATH
for word in $(seq 2); do echo "$word"; done
PATH=$PWD/bin
dirname a/b 2>/dev/null
echo "not installed: $?"
PATH=$saved
seq 2
