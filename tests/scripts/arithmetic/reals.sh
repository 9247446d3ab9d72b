#!/usr/bin/yash
# Floating point, and variables that stay text until a number is needed.
exec 2>/dev/null
half=0.5 word=hello octal=010 n=3
echo $((1.5 + 1)) $((1 / 2)) $((1 / 2.)) $((1e3 - .5)) $((half * 3)) $((1.0 / 3)) $((1e20)) $((1. / 0))
echo $((7.5 % 2)) $((-7.5 % 2)) $((1e18 % 7)) $((2.9 << 1)) $((~1.5)) $((!0.0)) $((-half)) $((+half))
echo $((half < 1)) $((half <= 0)) $((half > 0)) $((half >= 1)) $((half == .5)) $((half != .5))
echo $((half && 0.1)) $((0.0 || half)) $((0.0 && word)) $((half ? word : 0)) $((octal)) $((octal + 0))
echo $((half++)) $((--half)) $((half += 2)) $((copy = word)) "$copy" $((n++ * $n)) $((missing))
echo $((9223372036854775808))
for text in 'word + 1' '1 / 0' '1..2' '1--1' '1, 2'; do
    (echo $(($text))) || echo "refused: $text"
done
set -o posixlycorrect
for text in 1.5 word 'n++'; do
    (echo $(($text))) || echo "refused: $text"
done
