#!/usr/bin/env Shell
# Appending is in place only when nothing else can see it, and a list may nest without limit.
a=(1)
a=${concat_lists $a 2}
b=$a
a=${concat_lists $a (3 (4 5))}
a=${concat_lists $a $a}
echo $b / $a / ${length $a} $a[4]
a=${concat_lists $a ((6 7))}
echo $a[-1] $a[-3]
for $b { b=${concat_lists $b x} }
echo $b
b=${concat_lists $b ${math 'b = 5'}}
echo $b
b=${concat_lists $b $b[9]}
echo $? $b
s='twenty-four bytes or more'
t=$s
s="$s, and"
s="$s $s"
echo "$t / $s"

nested=() flat=() text='' sum=0
for i in {1..200000} {
    nested=($nested $i)
    flat=${concat_lists $flat $i}
    text="$text$i,"
    sum=${math "sum + $nested[-1] - $flat[-1] + 1"}
}
echo ${length $nested} ${length $flat} ${length $text} $sum ${length "$nested"}
unset nested
echo freed
