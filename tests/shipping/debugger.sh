# With -g, gdb works in the script's own lines and function names.
needs gdb
put steps.sh '#!/bin/sh' 'greet() {' '    name=$1' '    echo "hello $name"' '    echo again' '}' \
    'greet world'
sh2c -g steps.sh
gdb -nx -batch -ex 'break steps.sh:3' -ex run -ex bt -ex next -ex next ./steps >session 2>&1 || :
if grep -q 'ptrace' session; then skip 'debugging is not permitted here'; fi
holds session '^3[[:space:]]+name=\$1'
holds session '^#0 .*greet.* at .*steps.sh:3'
holds session '^#.* at .*steps.sh:7'
same '3 4 5' "$(grep -oE '^[0-9]+' session | paste -s -d ' ' -)"
