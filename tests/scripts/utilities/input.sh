#!/bin/sh
# What a utility takes of its input, and what it leaves to the next command.
seq 6 >numbers
{
    read -r first
    head -n 2
    read -r next
    echo "around: $first $next"
    cat
    echo "left: $(cat)"
} <numbers
{
    head -c 2
    cat -n
} <<EOF
a
b
EOF

# Only the ends of a long file are read, unless the answer lies further in.
seq 50000 >long
head -n 1 long
tail -n 2 long
head -n 9000 long | tail -n 1
tail -n 9000 long | head -n 1
{
    tail -n 1
    wc -l
} <long
wc -l <long
grep -c 7 long
cat numbers numbers >twice
wc -l numbers twice
