# One C file is all that a compiler needs.
cp -R "$STAGE/examples/bundle" .
sh2c --emit-c --standalone --bundle bundle/report.sh -o report.c
rm -r bundle
lacks report.c '^ *# *include *("|<sh2c)'
prints '' cc report.c
same 'tea           2 ##' "$(echo tea 2 | ./a.out)"
