libsh2c_a_SOURCES += \
	src/interp/serenity/interp.h \
	src/interp/serenity/lines.c \
	src/interp/serenity/text.c \
	src/interp/serenity/walker.c
