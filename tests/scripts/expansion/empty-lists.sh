#!/bin/bash
# A quoted list with no elements takes the rest of its quotes with it, if they hold nothing.
empty= none=()
count() { echo "$#"; }
count "$empty$@"
count "${none[@]}$empty"
count $empty"$(:)$@"
count "$*$@"
count "x$@"
count ""$@
count "$empty"$@
count "$empty${unset-$@}"
set -- ''
count "${none[@]}$@"
