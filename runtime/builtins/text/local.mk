libsh2c_a_SOURCES += \
	runtime/builtins/text/clock.c \
	runtime/builtins/text/clock.h \
	runtime/builtins/text/echo.c \
	runtime/builtins/text/format.h \
	runtime/builtins/text/format_parse.c \
	runtime/builtins/text/format_run.c \
	runtime/builtins/text/layout.c \
	runtime/builtins/text/layout.h \
	runtime/builtins/text/line.c \
	runtime/builtins/text/line.h \
	runtime/builtins/text/mapfile.c \
	runtime/builtins/text/printf.c \
	runtime/builtins/text/read.c \
	runtime/builtins/text/read.h \
	runtime/builtins/text/rows.def
