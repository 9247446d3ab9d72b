# A job's status is remembered after the table of jobs has dropped it.
needs_plain_build # forking is slow under a sanitizer
prints 7 sh2c-sh -c 'for ((i = 0; i < 1100; i++)); do (exit 7) & ((i)) || first=$!; done
    wait "$first"; echo $?; wait'
