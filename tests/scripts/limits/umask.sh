#!/bin/sh
for mode in 027 u=rwx,g=,o= a+r go-w =rx u+w,g=u a=rwx,o-rw u-x+r; do
    umask "$mode"; echo "$mode $(umask) $(umask -S)"
done
umask 022
for mode in 8 u q=r u=r,q; do umask "$mode" 2>/dev/null || echo "$mode refused"; done
umask
