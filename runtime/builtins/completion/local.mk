libsh2c_a_SOURCES += \
	runtime/builtins/completion/rows.def
