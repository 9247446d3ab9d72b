libsh2c_a_SOURCES += \
	runtime/history/file.c \
	runtime/history/file.h \
	runtime/history/history.c \
	runtime/history/history.h \
	runtime/history/ledger.c \
	runtime/history/ledger.h \
	runtime/history/modifiers.c \
	runtime/history/recall.c \
	runtime/history/recall.h \
	runtime/history/reference.c \
	runtime/history/reference.h \
	runtime/history/script.c \
	runtime/history/script.h \
	runtime/history/tokens.c \
	runtime/history/tokens.h
