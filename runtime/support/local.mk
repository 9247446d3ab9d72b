libsh2c_a_SOURCES += \
	runtime/support/arena.c \
	runtime/support/arena.h \
	runtime/support/buffer.c \
	runtime/support/buffer.h \
	runtime/support/dialect.c \
	runtime/support/dialect.h \
	runtime/support/dialect/all.def \
	runtime/support/dialect/builtins.def \
	runtime/support/dialect/execution.def \
	runtime/support/dialect/expansion.def \
	runtime/support/dialect/processes.def \
	runtime/support/dialect/syntax.def \
	runtime/support/dialect/utilities.def \
	runtime/support/dialect/variables.def \
	runtime/support/escape.h \
	runtime/support/list.h \
	runtime/support/locale.c \
	runtime/support/memory.c \
	runtime/support/memory.h \
	runtime/support/number.c \
	runtime/support/number.h \
	runtime/support/stack.c \
	runtime/support/stack.h \
	runtime/support/table.c \
	runtime/support/table.h \
	runtime/support/text.c \
	runtime/support/text.h
