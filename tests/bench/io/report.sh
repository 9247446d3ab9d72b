#!/bin/bash
# A report: totals by key from a file, with a line of output for each large order.
declare -A total count
while IFS=, read -r id name city amount; do
    ((total[$city] += amount, count[$city]++))
    if ((amount > 9000)); then
        echo "${name^} in ${city^^}: order $id"
    fi
done <orders.csv >large.txt
for city in Accra Hanoi Lima Oslo Quito; do
    printf '%-8s %6d %10d %5d.%02d\n' "$city" "${count[$city]}" "${total[$city]}" \
        $((total[$city] / count[$city])) $((total[$city] * 100 / count[$city] % 100))
done
wc -l <large.txt
