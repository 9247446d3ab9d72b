#!/bin/bash
# Clusters, arguments, errors, and where OPTIND stands after each.
exec 2>/dev/null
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
echo $?
inner() { local OPTIND option; getopts x option -x; }
OPTIND=1
while getopts ab option -ab; do inner; echo "$option"; done
