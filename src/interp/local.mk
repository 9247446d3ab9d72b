libsh2c_a_SOURCES += \
	src/interp/cache.c \
	src/interp/cache.h \
	src/interp/heat.c \
	src/interp/heat.h \
	src/interp/interp.c \
	src/interp/interp.h \
	src/interp/program.c \
	src/interp/program.h \
	src/interp/reader.c \
	src/interp/reader.h \
	src/interp/state.h \
	src/interp/stdin.c \
	src/interp/walker.c
