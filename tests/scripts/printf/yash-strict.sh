#!/usr/bin/env yash
# Only an integer can be given as a character, and a question mark takes no backslash.

printf '%d \?\n' "'a"
printf '%.1f\n' "'a" 2>/dev/null
echo "$?"
