libcompiler_a_SOURCES += \
	src/codegen/serenity/data.c \
	src/codegen/serenity/explain.c \
	src/codegen/serenity/flow.c \
	src/codegen/serenity/script.c \
	src/codegen/serenity/script.h \
	src/codegen/serenity/specialise.c \
	src/codegen/serenity/writer.h
