libsh2c_a_SOURCES += \
	runtime/editor/keyboard.c \
	runtime/editor/keyboard.h \
	runtime/editor/wide.c \
	runtime/editor/wide.h \
	runtime/editor/window.c \
	runtime/editor/window.h
