libsh2c_a_SOURCES += \
	runtime/shell/error.c \
	runtime/shell/error.h \
	runtime/shell/flags.c \
	runtime/shell/flags.h \
	runtime/shell/lifecycle.c \
	runtime/shell/lifecycle.h \
	runtime/shell/options.c \
	runtime/shell/options.def \
	runtime/shell/options.h \
	runtime/shell/shell.h \
	runtime/shell/startup.c
