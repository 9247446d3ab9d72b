libsh2c_a_SOURCES += \
	runtime/builtins/test/conditional.c \
	runtime/builtins/test/primaries.c \
	runtime/builtins/test/rows.def \
	runtime/builtins/test/test.c \
	runtime/builtins/test/test.h
