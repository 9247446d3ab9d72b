libsh2c_a_SOURCES += \
	runtime/pattern/automaton.c \
	runtime/pattern/bracket.c \
	runtime/pattern/bracket.h \
	runtime/pattern/compile.c \
	runtime/pattern/compiled.h \
	runtime/pattern/pattern.c \
	runtime/pattern/pattern.h \
	runtime/pattern/regex.h \
	runtime/pattern/segments.c
