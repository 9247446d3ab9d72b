libcompiler_a_SOURCES += \
	src/analysis/facts.c \
	src/analysis/facts.h \
	src/analysis/hotness.c \
	src/analysis/hotness.h \
	src/analysis/program.c \
	src/analysis/program.h \
	src/analysis/words.c \
	src/analysis/words.h
