libsh2c_a_SOURCES += \
    src/embed/handle.c \
    src/embed/host.c src/embed/host.h \
    src/embed/run.c
