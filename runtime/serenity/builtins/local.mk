libsh2c_a_SOURCES += \
	runtime/serenity/builtins/argsparser.c \
	runtime/serenity/builtins/argsparser.h \
	runtime/serenity/builtins/argsparser_rules.c \
	runtime/serenity/builtins/builtin.c \
	runtime/serenity/builtins/builtin.h \
	runtime/serenity/builtins/control.c \
	runtime/serenity/builtins/folders.c \
	runtime/serenity/builtins/jobs.c \
	runtime/serenity/builtins/names.c \
	runtime/serenity/builtins/variables.c
