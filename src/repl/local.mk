libcompiler_a_SOURCES += \
	src/repl/cursor.c \
	src/repl/cursor.h \
	src/repl/editor.h \
	src/repl/emit.c \
	src/repl/mail.c \
	src/repl/mail.h \
	src/repl/prompt.c \
	src/repl/prompt.h \
	src/repl/repl.c \
	src/repl/repl.h \
	src/repl/resume.c \
	src/repl/resume.h \
	src/repl/serenity.c \
	src/repl/serenity.h \
	src/repl/session.h

if LIBEDIT
libcompiler_a_SOURCES += \
	src/repl/completion.c src/repl/completion.h \
	src/repl/editor.c \
	src/repl/keys.c src/repl/keys.h \
	src/repl/libedit.c src/repl/libedit.h \
	src/repl/prompt_layout.c src/repl/prompt_layout.h
else
libcompiler_a_SOURCES += src/repl/without_libedit.c
endif
