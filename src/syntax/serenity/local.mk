libsh2c_a_SOURCES += \
	src/syntax/serenity/control.c \
	src/syntax/serenity/dollar.c \
	src/syntax/serenity/history.c \
	src/syntax/serenity/history.h \
	src/syntax/serenity/parser.c \
	src/syntax/serenity/parser.h \
	src/syntax/serenity/quoting.c \
	src/syntax/serenity/redirection.c \
	src/syntax/serenity/report.c \
	src/syntax/serenity/scanner.c \
	src/syntax/serenity/scanner.h \
	src/syntax/serenity/statement.c \
	src/syntax/serenity/terms.c \
	src/syntax/serenity/tree.h \
	src/syntax/serenity/walk.c \
	src/syntax/serenity/word.c
