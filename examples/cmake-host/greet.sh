#!/bin/sh
# Greets its arguments. The output of `tr` reaches the host just as that of `echo` does.
for name; do
    echo "hello, $name"
done
echo "$# greeted" | tr '[:lower:]' '[:upper:]'
