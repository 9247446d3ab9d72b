libsh2c_a_SOURCES += \
	runtime/pattern/automaton.c \
	runtime/pattern/bracket.c \
	runtime/pattern/bracket.h \
	runtime/pattern/compile.c \
	runtime/pattern/compiled.h \
	runtime/pattern/cursor.h \
	runtime/pattern/inspect.c \
	runtime/pattern/pattern.c \
	runtime/pattern/pattern.h \
	runtime/pattern/regex.c \
	runtime/pattern/regex.h \
	runtime/pattern/regex_analyse.c \
	runtime/pattern/regex_bracket.c \
	runtime/pattern/regex_compile.c \
	runtime/pattern/regex_limits.c \
	runtime/pattern/regex_program.h \
	runtime/pattern/regex_run.c \
	runtime/pattern/segments.c
