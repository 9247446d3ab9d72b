libcompiler_a_SOURCES += \
    src/backend/abi_text.c src/backend/abi_text.h \
    src/backend/build.c src/backend/build.h \
    src/backend/cache.c src/backend/cache.h \
    src/backend/cc.c \
    src/backend/elf.c src/backend/elf.h \
    src/backend/files.c src/backend/files.h \
    src/backend/image.h \
    src/backend/layout.c src/backend/layout.h \
    src/backend/report.c src/backend/report.h \
    src/backend/toolchain.c src/backend/toolchain.h \
    src/backend/workspace.c src/backend/workspace.h

if LIBTCC
libcompiler_a_SOURCES += \
    src/backend/image.c \
    src/backend/libtcc.c src/backend/libtcc.h \
    src/backend/tcc.c
else
libcompiler_a_SOURCES += src/backend/without_libtcc.c
endif

# The text of <sh2c/abi.h> and the list of what it declares, for compiling with no header on disk.
abi_headers = $(srcdir)/include/sh2c/abi.h $(sh2cabi_HEADERS)

generated/abi.h: $(abi_headers) tools/join.awk
	@$(MKDIR_P) $(@D)
	$(AM_V_GEN)$(JOIN) include/sh2c/abi.h >$@

generated/abi.inc: generated/abi.h tools/quote.awk
	$(AM_V_GEN)$(AWK) -f $(srcdir)/tools/quote.awk generated/abi.h >$@

generated/symbols.def: generated/abi.h tools/symbols.awk
	$(AM_V_GEN)$(AWK) -f $(srcdir)/tools/symbols.awk generated/abi.h >$@

# Spelled through variables, or automake would take these for the whole rule.
abi_text_object = src/backend/abi_text.$(OBJEXT)
image_object = src/backend/image.$(OBJEXT)
$(abi_text_object): generated/abi.inc
$(image_object): generated/symbols.def

CLEANFILES += generated/abi.h generated/abi.inc generated/symbols.def
