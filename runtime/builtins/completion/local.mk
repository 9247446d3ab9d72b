libsh2c_a_SOURCES += \
	runtime/builtins/completion/actions.c \
	runtime/builtins/completion/actions.def \
	runtime/builtins/completion/compgen.c \
	runtime/builtins/completion/complete.c \
	runtime/builtins/completion/help.c \
	runtime/builtins/completion/rows.def \
	runtime/builtins/completion/spec.c \
	runtime/builtins/completion/spec.h
