libcompiler_a_SOURCES += \
	src/cli/shell.c src/cli/shell.h \
	src/cli/shell_line.c src/cli/shell_line.h \
	src/cli/shell_startup.c src/cli/shell_startup.h

sh2c_sh_SOURCES += src/cli/shell_main.c
