#!/bin/bash
# Sums a column of numbers by key. It sources a library, which --bundle compiles in:
#
#   sh2c --bundle report.sh && printf '%s\n' 'tea 3' 'coffee 5' 'tea 4' | ./report
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
source "$here/lib/chart.sh"

declare -A totals=()
while read -r key amount; do
    [[ $amount =~ ^[0-9]+$ ]] || { echo "not a number for $key: $amount" >&2; exit 1; }
    totals[$key]=$((${totals[$key]:-0} + 10#$amount))
done

for key in "${!totals[@]}"; do
    chart_row "$key" "${totals[$key]}"
done | sort
