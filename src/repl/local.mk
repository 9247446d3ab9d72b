libcompiler_a_SOURCES += \
	src/repl/cursor.c \
	src/repl/cursor.h \
	src/repl/editor.h \
	src/repl/emit.c \
	src/repl/fc.c \
	src/repl/history.c \
	src/repl/history.h \
	src/repl/history_builtin.c \
	src/repl/history_file.c \
	src/repl/history_file.h \
	src/repl/ledger.c \
	src/repl/ledger.h \
	src/repl/modifiers.c \
	src/repl/prompt.c \
	src/repl/prompt.h \
	src/repl/recall.c \
	src/repl/recall.h \
	src/repl/reference.c \
	src/repl/reference.h \
	src/repl/repl.c \
	src/repl/repl.h \
	src/repl/serenity.c \
	src/repl/serenity.h \
	src/repl/session.h \
	src/repl/settings.c \
	src/repl/settings.h \
	src/repl/tokens.c \
	src/repl/tokens.h

if LIBEDIT
libcompiler_a_SOURCES += \
	src/repl/completion.c src/repl/completion.h \
	src/repl/editor.c \
	src/repl/keyboard.c src/repl/keyboard.h \
	src/repl/libedit.c src/repl/libedit.h \
	src/repl/screen.c src/repl/screen.h \
	src/repl/wide.c src/repl/wide.h
else
libcompiler_a_SOURCES += src/repl/without_libedit.c
endif
