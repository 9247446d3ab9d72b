libsh2c_a_SOURCES += \
	runtime/shell/error.h \
	runtime/shell/lifecycle.h \
	runtime/shell/options.c \
	runtime/shell/options.def \
	runtime/shell/options.h \
	runtime/shell/shell.h
