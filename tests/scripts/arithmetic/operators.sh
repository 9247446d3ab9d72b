#!/bin/bash
# Precedence, constants and wrapping, both parsed ahead and as text at run time.
for text in '1 + 2 * 3' '(1 + 2) * 3' '-2 ** 2' '2 ** 3 ** 2' '7 / -2' '-7 % 3' '1 << 4 >> 2' \
    '1 < 2 == 1' '3 >= 4' '3 <= 3' '3 > 2' '3 != 3' '6 & 3 | 8 ^ 1' '!5' '~5' '+5' '2 && 3' '0 || 0' \
    '0 ? 1 : 0 ? 2 : 3' '1, 2' '0x1F' '017' '2#101' '36#Zz' '64#Zz@_' '1--1' '++1' '' ' ' \
    '9223372036854775807 + 1' '-9223372036854775807 - 2' '3 ** 50' '1 << 65' '-8 >> 1' \
    '(-9223372036854775807 - 1) / -1' '(-9223372036854775807 - 1) % -1' '99999999999999999999'; do
    echo "$text = $((text)) $(($text))"
done

n=10
echo $((n += 2)) $((n -= 1)) $((n *= 3)) $((n /= 2)) $((n %= 9)) $((n <<= 3)) $((n >>= 1))
echo $((n |= 3)) $((n &= 14)) $((n ^= 5)) $((n++)) $((n--)) $((++n)) $((--n)) $((a = b = n)) "$a$b"
echo $((0 && (n = 99))) $((1 || (n = 99))) $((1 ? 2 : (n = 99))) $((0 && 1 / 0)) "$n"

# A variable is a value of its own; an expansion is text.
sum='1 + 2' negative=-3 digit=4 sign=-
echo $((sum * 3)) $(($sum * 3)) $((2 * $negative)) $(($digit$digit)) $((1$digit)) $((9 $sign 1))
set -- 5 010
echo $(($1 + $2 + ${3:-7} + $#))

list=(5 6 7) i=0
declare -A count
key='a] b'
echo $((list[1] + list[-1] + list)) $((list[i++] += 10)) "$i" $((list[$sum] = 4)) "${list[*]}"
((count[$key]++, count[$key] += 2, count[plain] = 1, count[x$digit]--))
echo "${count[$key]} ${count[plain]} ${count[x4]}"
let 'list[$i] = 1' i--
echo "$? ${list[1]}"
let 0
echo $?

printf -v long '%s+' {1..30000}
echo $((${long}0))
