libsh2c_a_SOURCES += \
	runtime/arith/arith.c \
	runtime/arith/arith.h \
	runtime/arith/cache.c \
	runtime/arith/cache.h \
	runtime/arith/evaluate.h \
	runtime/arith/integer.c \
	runtime/arith/parse.c \
	runtime/arith/parse.h \
	runtime/arith/prepare.c \
	runtime/arith/real.c \
	runtime/arith/token.c \
	runtime/arith/token.h
