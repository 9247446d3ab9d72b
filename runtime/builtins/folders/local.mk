libsh2c_a_SOURCES += \
	runtime/builtins/folders/bash_stack.c \
	runtime/builtins/folders/cd.c \
	runtime/builtins/folders/cd.h \
	runtime/builtins/folders/cwd.c \
	runtime/builtins/folders/cwd.h \
	runtime/builtins/folders/pwd.c \
	runtime/builtins/folders/rows.def \
	runtime/builtins/folders/spelling.c \
	runtime/builtins/folders/spelling.h \
	runtime/builtins/folders/stack.c \
	runtime/builtins/folders/stack.h \
	runtime/builtins/folders/yash_stack.c
