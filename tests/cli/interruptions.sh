# Signals and descriptors that do not block lose no data, and children get nothing private.
needs_libtcc

# everywhere OUTPUT SCRIPT: in each Bourne dialect, interpreted and compiled.
everywhere() {
    for dialect in posix bash yash; do
        prints "$1" sh2c-sh --dialect="$dialect" "$2"
        compile --dialect="$dialect" "$2" -o program
        prints "$1" ./program
    done
}

cat >storm.sh <<'EOF'
seen=
trap 'seen=1' USR1
(while kill -s USR1 $$ && [ ! -e calm ]; do :; done) &
until [ "$seen" ]; do :; done
text=$(env seq 30000)
env cat <<END | cksum
$text
END
printf '%s\n' "$text" | while read -r line; do echo "$line"; done | cksum
mkfifo pipe
cksum <pipe &
printf '%s\n' "$text" >pipe
until wait $!; [ $? -lt 128 ]; do :; done
env seq 30000 >pipe &
(while read -r line; do last=$line; done; echo "$last") <pipe
: >calm
until wait; do :; done
rm calm pipe
echo "zombies: $(cat /proc/[0-9]*/stat 2>/dev/null | grep -c ") Z $$ ")"
EOF
sum=$(seq 30000 | cksum)
everywhere "$(printf '%s\n' "$sum" "$sum" "$sum" 30000 'zombies: 0')" storm.sh

# dd leaves the flag on the descriptors that it shares with the shell.
cat >unblocked.sh <<'EOF'
text=$(seq 30000)
{ dd oflag=nonblock count=0 status=none; printf '%s\n' "$text"; } | { sleep 0.1; cksum; }
{ sleep 0.1; seq 30000; } | {
    dd iflag=nonblock count=0 status=none
    while read -r line; do echo "$line"; done
} | cksum
EOF
everywhere "$(printf '%s\n' "$sum" "$sum")" unblocked.sh

# ls has one descriptor of its own.
put list 'ls /dev/fd/ | wc -l'
chmod +x list
cat >private.sh <<'EOF'
set -m
. ./list
./list
(cd / && ls /dev/fd/ >"$HOME/count"; :) && wc -l <count
env seq 2 | { read -r line; . ./list; }
x=$(env true; x=$(. ./list); echo "$x") && echo "$x"
{ . ./list; } 2>/dev/null <<END
text
END
EOF
everywhere "$(for _ in 1 2 3 4 5 6; do sh list; done)" private.sh
prints "$(sh list)" sh2c-sh -c 'coproc cat; . ./list'
