libsh2c_a_SOURCES += \
	runtime/fast/arrays.c \
	runtime/fast/commands.c \
	runtime/fast/constants.c \
	runtime/fast/constants.h \
	runtime/fast/lines.c \
	runtime/fast/state.h \
	runtime/fast/strings.c \
	runtime/fast/values.c
