libcompiler_a_SOURCES += \
    src/analysis/deps.c src/analysis/deps.h \
    src/analysis/foresee.c src/analysis/foresee.h \
    src/analysis/outline.c src/analysis/outline.h \
    src/analysis/paths.c src/analysis/paths.h \
    src/analysis/self.c src/analysis/self.h \
    src/analysis/sources.c src/analysis/sources.h \
    src/analysis/writes.c src/analysis/writes.h
