libsh2c_a_SOURCES += \
	runtime/builtins/all.def \
	runtime/builtins/builtin.c \
	runtime/builtins/builtin.h \
	runtime/builtins/elements.c \
	runtime/builtins/elements.h \
	runtime/builtins/getopt.c \
	runtime/builtins/getopt.h \
	runtime/builtins/help.h \
	runtime/builtins/state.h
