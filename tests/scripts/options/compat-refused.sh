#!/bin/bash
# What the old levels changed in parsing cannot be brought back, so it is reported where it matters.
try() { (eval "$1") 2>&1 | sed 's/.*line [0-9]*: //'; }
text=a
shopt -s compat42
try 'echo "${text/a/b\$}" ${text/a/"c"}'
try 'echo "${text/a/"b"}"'
try 'echo "${text/a/\b}"'
try 'set -o posix'
shopt -s compat43
try 'set -o posix; echo "${text/a/"b"}"; BASH_COMPAT=41'
