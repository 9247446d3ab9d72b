#!/bin/sh
# Fixed-point arithmetic: the Mandelbrot set, as rows of characters.
scale=4096 width=${1:-78} y=-20 weight=0
while [ $y -le 20 ]; do
    row= x=0
    while [ $x -lt "$width" ]; do
        cr=$((x * 3 * scale / width - 2 * scale)) ci=$((y * scale / 18)) zr=0 zi=0 n=0
        while [ $n -lt 60 ] && [ $((zr * zr + zi * zi)) -le $((4 * scale * scale)) ]; do
            t=$(((zr * zr - zi * zi) / scale + cr))
            zi=$((2 * zr * zi / scale + ci)) zr=$t
            : $((n += 1))
        done
        case $n in 60) row="$row#" ;; [1-4]) row="$row " ;; *) row="$row." ;; esac
        weight=$((weight + n)) x=$((x + 1))
    done
    [ $y -ne 0 ] || echo "$row"
    y=$((y + 1))
done
echo $weight
