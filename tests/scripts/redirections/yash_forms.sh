#!/usr/bin/yash
# The redirections that yash adds.
exec 4>>|3
echo through >&4; exec 4>&-; cat <&3; exec 3<&-
cat <(echo from a process)
cat <<<'a string'
echo "$(echo lower >(tr a-z A-Z))"
{ echo x 3>>|3; } 2>/dev/null || echo same descriptor
{ echo x >>|word; } 2>/dev/null || echo not a descriptor
: >match; echo 'echo typed >ma*; echo plain >"n*"' | yash -i +m --norcfile 2>/dev/null; cat match 'n*'
set -o posixlycorrect
{ true >&3; } 3</dev/null 2>/dev/null || echo not writable
{ true <&3; } 3>/dev/null 2>/dev/null || echo not readable
