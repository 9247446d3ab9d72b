# -MD writes a rule that make can act on.
needs make
put 'my main.sh' '. "${0%/*}/lib/\$odd #1.sh"'
put 'lib/$odd #1.sh' 'echo one'
put Makefile 'tool:' "	@sh2c --cc=$(quick_cc) --bundle -MD 'my main.sh' -o tool; echo built" \
    '-include tool.d'

prints built make -s
same 'tool: my\ main.sh lib/$$odd\ \#1.sh
lib/$$odd\ \#1.sh:' "$(cat tool.d)"
prints '' make -s
put 'lib/$odd #1.sh' 'echo two'
touch -d '1 hour ago' tool 'my main.sh'
prints built make -s
prints two ./tool
put 'my main.sh' 'echo alone'
rm -r lib
prints built make -s

sh2c --emit-c -MD - -o piped.c <'my main.sh'
same piped.c: "$(cat piped.d)"
put script.d 'echo precious'
refuses 1 '*would overwrite the input*' compile -MD script.d
same 'echo precious' "$(cat script.d)"
