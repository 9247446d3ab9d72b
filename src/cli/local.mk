sh2c_SOURCES += \
    src/cli/actions.c src/cli/actions.h \
    src/cli/arguments.c src/cli/arguments.def src/cli/arguments.h \
    src/cli/compiler_main.c \
    src/cli/depfile.c src/cli/depfile.h \
    src/cli/input.c src/cli/input.h \
    src/cli/nearest.c src/cli/nearest.h
