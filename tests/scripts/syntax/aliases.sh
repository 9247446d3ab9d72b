#!/bin/sh
# An alias applies from the next line on, may stand for any tokens, and never within itself.
alias say='echo said' then_run='say ' twice='for round in 1 2; do'
say it
then_run say
twice echo "round $round"; done
alias late='echo late'; late 2>/dev/null || echo "not yet: $?"
late
alias echo='echo [' nothing=
nothing echo once
\echo plain
bracketed() { echo kept; }
unalias echo
bracketed
