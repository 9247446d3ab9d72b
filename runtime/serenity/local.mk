libsh2c_a_SOURCES += \
	runtime/serenity/assignment.c \
	runtime/serenity/command.c \
	runtime/serenity/command.h \
	runtime/serenity/datum.c \
	runtime/serenity/datum.h \
	runtime/serenity/defaults.c \
	runtime/serenity/ecma.h \
	runtime/serenity/ecma_compile.c \
	runtime/serenity/ecma_run.c \
	runtime/serenity/evaluate.c \
	runtime/serenity/evaluate.h \
	runtime/serenity/flatten.c \
	runtime/serenity/function.c \
	runtime/serenity/immediate.c \
	runtime/serenity/immediate.h \
	runtime/serenity/lifecycle.c \
	runtime/serenity/loop.c \
	runtime/serenity/match.c \
	runtime/serenity/math.c \
	runtime/serenity/pieces.c \
	runtime/serenity/pieces.h \
	runtime/serenity/range.c \
	runtime/serenity/replace.c \
	runtime/serenity/symbol.c \
	runtime/serenity/symbol.h \
	runtime/serenity/wildcard.c \
	runtime/serenity/wildcard.h
