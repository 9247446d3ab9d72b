libsh2c_a_SOURCES += \
	runtime/builtins/console/console.h \
	runtime/builtins/console/forward.c \
	runtime/builtins/console/rows.def
