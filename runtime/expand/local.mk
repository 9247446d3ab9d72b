libsh2c_a_SOURCES += \
	runtime/expand/edit.c \
	runtime/expand/edit.h \
	runtime/expand/expand.h \
	runtime/expand/glob.h \
	runtime/expand/prompt.h \
	runtime/expand/quote.c \
	runtime/expand/quote.h \
	runtime/expand/split.c \
	runtime/expand/split.h \
	runtime/expand/state.h \
	runtime/expand/tilde.h \
	runtime/expand/users.c \
	runtime/expand/users.h
