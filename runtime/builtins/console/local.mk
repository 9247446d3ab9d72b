libsh2c_a_SOURCES += \
	runtime/builtins/console/bind.c \
	runtime/builtins/console/console.h \
	runtime/builtins/console/emit.c \
	runtime/builtins/console/fc.c \
	runtime/builtins/console/history.c \
	runtime/builtins/console/rows.def \
	runtime/builtins/console/settings.c \
	runtime/builtins/console/settings.h
