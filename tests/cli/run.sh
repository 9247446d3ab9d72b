# --run needs no toolchain and no temporary file, and gives the script's status.
needs_libtcc
put args.sh 'echo "$0" "$#" "$@"' 'exit 7'
status=0
output=$(env PATH=/nowhere TMPDIR=/nowhere "$(command -v sh2c)" --run args.sh --help -o 'a b') ||
    status=$?
same '7 args.sh 3 --help -o a b' "$status $output"
same piped "$(echo 'echo "$1"' | sh2c --run - piped)"

put late.sh 'echo early' 'fi'
says 2 'late.sh:2:1: error: *' sh2c --run late.sh
same early "$(sh2c --run late.sh 2>/dev/null || :)"
refuses 1 'cannot read missing.sh: *' sh2c --run missing.sh
files_are . args.sh late.sh
