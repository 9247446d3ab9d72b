#!/bin/sh
# Option parsing, by hand and with getopts.
parse_long() {
    verbose=0 output= names=
    while [ $# -gt 0 ]; do
        case $1 in
            -v | --verbose) verbose=$((verbose + 1)) ;;
            -o | --output) output=$2; shift ;;
            --output=*) output=${1#*=} ;;
            --) shift; break ;;
            -*) return 2 ;;
            *) names="${names:+$names,}$1" ;;
        esac
        shift
    done
    parse_short "$@"
}
parse_short() {
    OPTIND=1 level=0
    while getopts ab:c option; do
        case $option in
            a | c) level=$((level + 1)) ;;
            b) level=$((level + OPTARG)) ;;
        esac
    done
    shift $((OPTIND - 1))
    rest=$*
}
i=0 total=0
while [ $i -lt "${1:-6000}" ]; do
    parse_long -v --output="out$i.txt" first --verbose second -- -ac -b $i left over
    total=$((total + verbose + level + ${#output} + ${#names} + ${#rest})) i=$((i + 1))
done
echo "$total"
