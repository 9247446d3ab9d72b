#!/bin/sh
# Clusters, arguments, errors, and where OPTIND stands after each, in every dialect.
cat >scan.sh <<'END'
scan() {
    OPTIND=1
    letters=$1
    shift
    while getopts "$letters" option; do echo "$option [${OPTARG-}] $OPTIND"; done
    echo "end $option $OPTIND"
}
scan ab:c -ac -b one -abtwo -z -- -a
scan :ab: -z -b
scan b: -b
scan a - -a
OPTIND=1
getopts a: option -a given
echo "$option $OPTARG"
getopts
echo "no operands: $?"
(OPTIND=1 && readonly option && getopts a option -a)
echo "read-only: $?"
(OPTIND=1 && getopts a =x -a)
echo "bad name: $?"
END
for shell in sh bash yash; do
    echo "$shell"
    "$shell" scan.sh 2>/dev/null
done
