#!/bin/bash
# Text that can be read in two ways, and errors that wait until they are reached.
((echo one); echo two)
echo $((echo three) | tr a-z A-Z) $(( (1 + 2) * 2 ))
function loud (echo four)
loud
list[1 + 1]=five
echo "${list[2]}" "${none-'}'}" "$(cat <<END
six )
END
)"
if false; then echo ${(zsh)only} `if`; fi
(echo ${(zsh)only}) 2>/dev/null
echo "reached: $?"
