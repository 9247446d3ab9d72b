libsh2c_a_SOURCES += \
	runtime/io/capture.c \
	runtime/io/capture.h \
	runtime/io/channel.c \
	runtime/io/channel.h \
	runtime/io/fd.c \
	runtime/io/fd.h \
	runtime/io/inherit.c \
	runtime/io/inherit.h \
	runtime/io/input.c \
	runtime/io/input.h \
	runtime/io/kernel.c \
	runtime/io/kernel.h \
	runtime/io/network.c \
	runtime/io/network.h \
	runtime/io/output.c \
	runtime/io/output.h \
	runtime/io/own_text.c \
	runtime/io/own_text.h \
	runtime/io/path.c \
	runtime/io/redirect.c \
	runtime/io/redirect.h \
	runtime/io/state.h
