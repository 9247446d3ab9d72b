#!/bin/bash
# What a shell warns of as it reads a command, a compiled script warns of at that point too.
exec 3>&1 2>warnings
trap 'grep -c "warning.*END" warnings >&3' EXIT
cat <<END
never closed
