libsh2c_a_SOURCES += \
	runtime/builtins/folders/cwd.h \
	runtime/builtins/folders/rows.def
