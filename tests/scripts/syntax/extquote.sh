#!/bin/bash
# The option decides how a command is read, so it reaches only those that are read after it.
early() { echo "${none-$'\x41'}" "${none-$"b"}"; }
code='echo "${none-$'\''\x43'\''}"'
eval "$code"
shopt -u extquote
late() { echo "${none-$'\x41'}" ${none-$'\x41'}; }
early
late
eval "$code"
shopt -s extquote
late
eval "$code"
echo "${none-$'\x44'}"
