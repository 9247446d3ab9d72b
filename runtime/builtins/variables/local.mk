libsh2c_a_SOURCES += \
	runtime/builtins/variables/array.c \
	runtime/builtins/variables/declaration.c \
	runtime/builtins/variables/declaration.h \
	runtime/builtins/variables/declare.c \
	runtime/builtins/variables/export.c \
	runtime/builtins/variables/getopts.c \
	runtime/builtins/variables/let.c \
	runtime/builtins/variables/listing.c \
	runtime/builtins/variables/listing.h \
	runtime/builtins/variables/operand.h \
	runtime/builtins/variables/operand_trace.c \
	runtime/builtins/variables/rows.def \
	runtime/builtins/variables/set.c \
	runtime/builtins/variables/shift.c \
	runtime/builtins/variables/shopt.c \
	runtime/builtins/variables/splice.c \
	runtime/builtins/variables/splice.h \
	runtime/builtins/variables/switches.c \
	runtime/builtins/variables/switches.h \
	runtime/builtins/variables/typeset.c \
	runtime/builtins/variables/unset.c
