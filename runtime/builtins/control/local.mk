libsh2c_a_SOURCES += \
	runtime/builtins/control/aliases.c \
	runtime/builtins/control/caller.c \
	runtime/builtins/control/command.c \
	runtime/builtins/control/constant.c \
	runtime/builtins/control/enable.c \
	runtime/builtins/control/evaluate.c \
	runtime/builtins/control/hash.c \
	runtime/builtins/control/identify.c \
	runtime/builtins/control/identify.h \
	runtime/builtins/control/leave.c \
	runtime/builtins/control/rows.def
