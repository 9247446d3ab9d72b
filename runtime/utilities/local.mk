libsh2c_a_SOURCES += \
	runtime/utilities/cat.c \
	runtime/utilities/choose.c \
	runtime/utilities/cut.c \
	runtime/utilities/ends.c \
	runtime/utilities/expr.c \
	runtime/utilities/grep.c \
	runtime/utilities/paths.c \
	runtime/utilities/run.c \
	runtime/utilities/sed.c \
	runtime/utilities/sed.h \
	runtime/utilities/sed_parse.c \
	runtime/utilities/seq.c \
	runtime/utilities/state.h \
	runtime/utilities/table.c \
	runtime/utilities/task.c \
	runtime/utilities/task.h \
	runtime/utilities/tr.c \
	runtime/utilities/utilities.def \
	runtime/utilities/utility.h \
	runtime/utilities/wc.c
