#!/bin/sh
# Traps at the edges of POSIX: errors in actions, and signals ignored from the start.
sh -c 'trap fi USR1; kill -USR1 $$; echo survived' 2>/dev/null
echo "syntax error in an action: $?"
sh -c 'trap "false; exit" USR1; (kill -USR1 $$; exit 3)'
echo "exit in an action: $?"

# Only an interactive shell can give such a signal its default back.
probe='trap - USR1; sh -c "kill -USR1 \$\$; echo ignored" || kill -l "$?"'
trap '' USR1
sh -c "$probe" 2>/dev/null
echo "$probe" | sh -i +m 2>/dev/null

test -t word
echo "not a descriptor: $?"
