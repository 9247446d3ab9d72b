#!/bin/bash
# The twin of ledger.serenity.
count=${1:-40000}
kinds=(sale refund sale fee transfer sale)
regions=(north south east west)

journal=()
seed=1
for ((n = 1; n <= count; n++)); do
    ((seed = (seed * 1103515245 + 12345) % 2147483648))
    kind=${kinds[seed / 64 % 6]}
    region=${regions[seed / 1024 % 4]}
    journal+=("$kind:eu-$region:$((seed / 4096 % 1000))")
done

balance=0 letters=0 large=()
book() {
    local amount=$1 rate=$2
    ((balance += amount * rate / 100))
    if ((amount > 900)); then
        large+=("$amount")
    fi
}

IFS=:
for entry in "${journal[@]}"; do
    # shellcheck disable=SC2206 # split at the colons
    fields=($entry)
    case $entry in
    sale:*-north:*) book "${fields[2]}" 110 ;;
    sale:*) book "${fields[2]}" 100 ;;
    refund:*) book "${fields[2]}" -100 ;;
    fee:*:? | fee:*:??) book 100 -100 ;;
    *) name=${fields[1]#eu-} && ((letters += ${#name})) ;;
    esac
done

checksum=0
for i in "${!large[@]}"; do
    ((checksum = (checksum * 31 + large[i] + i) % 1000003))
done
echo "${#journal[@]} $balance $letters ${#large[@]} $checksum"
