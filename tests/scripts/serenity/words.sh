#!/usr/bin/env Shell
# Quoting, products, braces, ranges, slices, globs and tildes.
show() { printf '<%s>' $*; echo }
show two\ words back\slash \#hash a\
b 100$ "5$ each" [x] 007 -0 4611686018427387904
show "\x48\u000000e4\0041\o60\c61 \xg \u12 \z" 'a\
b'
sizes=(s m)
show $sizes-(1 2) t{,-shirt,{x,y}} {src/../lib,bin} x()y {}
show {3..-1} {ä..æ} {"$sizes[0]"..u}
deep=(p (q (r s)) t)
word=abcdefghij
show $deep[-1,0] $deep[1..3] $word[-1..-3] $word[(0 2)] "$word[1]$deep[1]"
name=sizes
show $"$name" $'#' $"no such"
set -- first second
show $'2' $3 $#
touch one.c two.c .hidden.c '[x].c' 'star*'
later=(*.c end)
touch three.c
show $later .* [x]* star\** ${length $later}
export HOME=$PWD
show ${remove_prefix "$PWD" (~ ~/file ~/t*.c)} ~nobody_at_all/x
show <<-A <<~'B' tail
one $name
  \ttwo
A
   raw $name

   end
   B
text=<<-C
assigned ${math '6 * 7'}
C
show $text
