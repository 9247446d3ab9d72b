libcompiler_a_SOURCES += \
    src/analysis/deps.c src/analysis/deps.h \
    src/analysis/facts.c src/analysis/facts.h \
    src/analysis/foresee.c src/analysis/foresee.h \
    src/analysis/hotness.c src/analysis/hotness.h \
    src/analysis/outline.c src/analysis/outline.h \
    src/analysis/paths.c src/analysis/paths.h \
    src/analysis/program.c src/analysis/program.h \
    src/analysis/refusals.c src/analysis/refusals.h \
    src/analysis/self.c src/analysis/self.h \
    src/analysis/sources.c src/analysis/sources.h \
    src/analysis/words.c src/analysis/words.h \
    src/analysis/writes.c src/analysis/writes.h
