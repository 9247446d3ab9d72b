#!/bin/bash
# Ten thousand calls fit, and recursion with no end is an error rather than a crash.
down() { if (($1 > 0)); then down $(($1 - 1)); else echo bottom; fi; }
down 10000
endless() { endless; }
(endless) 2>&1 | grep -c 'nesting level exceeded'
text='eval "$text"'
(eval "$text") 2>&1 | grep -c 'nesting level exceeded'
