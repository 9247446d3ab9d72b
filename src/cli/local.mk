sh2c_SOURCES += \
    src/cli/actions.c src/cli/actions.h \
    src/cli/arguments.c src/cli/arguments.def src/cli/arguments.h \
    src/cli/compiler_main.c \
    src/cli/depfile.c src/cli/depfile.h \
    src/cli/input.c src/cli/input.h \
    src/cli/nearest.c src/cli/nearest.h

sh2c_sh_SOURCES += src/cli/shell_main.c

# The shell is in both programs.
libcompiler_a_SOURCES += \
    src/cli/shell.c src/cli/shell.h \
    src/cli/shell_line.c src/cli/shell_line.h \
    src/cli/shell_startup.c src/cli/shell_startup.h

# bash looks a completion up by the name of its command.
completionsdir = $(datadir)/bash-completion/completions
completions_DATA = generated/completions/sh2c

generated/completions/sh2c: src/cli/completion.bash
	@$(MKDIR_P) $(@D)
	$(AM_V_GEN)cat $(srcdir)/src/cli/completion.bash >$@

CLEANFILES += $(completions_DATA)
EXTRA_DIST += src/cli/completion.bash
