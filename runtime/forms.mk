# The other forms of libsh2c.a that sh2c needs. src/backend/layout.h names them.
formsdir = $(libdir)/sh2c-runtime
forms_DATA = sh2c-runtime/runtime.c sh2c-runtime/static.a sh2c-runtime/plain.o
library_code = $(filter %.c,$(libsh2c_a_SOURCES))

# One C file, for --standalone and for other compilers.
sh2c-runtime/runtime.c: libsh2c.a tools/join.awk
	@$(MKDIR_P) $(@D)
	$(AM_V_GEN){ echo '/* The runtime of sh2c $(VERSION), joined into one file.'; echo; \
	    cat $(srcdir)/LICENSE; echo '*/'; \
	    printf '%s\n' '#ifndef _GNU_SOURCE' '#define _GNU_SOURCE 1' '#endif' \
	        '#define SH2C_VERSION "$(VERSION)"'; \
	    $(JOIN) include/sh2c/abi.h $(library_code); } >$@

# The members that differ in a static program. Linked whole, they hide those of libsh2c.a.
static_objects = $(patsubst %.c,generated/static/%.o, \
    $(shell cd $(srcdir) && grep -l SH2C_STATIC $(library_code) /dev/null))

generated/static/%.o: %.c %.$(OBJEXT)
	@$(MKDIR_P) $(@D)
	$(AM_V_CC)$(COMPILE) -DSH2C_STATIC -c -o $@ $<

sh2c-runtime/static.a: $(static_objects)
	@$(MKDIR_P) $(@D) && rm -f $@
	$(AM_V_AR)$(AR) $(ARFLAGS) $@ $(static_objects)

# tcc reads no instrumented code, and would keep each function's section apart in its output.
if INSTRUMENTED
sh2c-runtime/plain.o: sh2c-runtime/runtime.c
	$(AM_V_CC)$(CC) -std=c11 -fPIE $(if $(findstring -flto,$(CFLAGS)),-O2,-O0) -c -o $@ $<
else
sh2c-runtime/plain.o: libsh2c.a runtime/plain.ld
	@$(MKDIR_P) $(@D)
	$(AM_V_CCLD)$(CC) -r -nostdlib -Wl,-S -Wl,-T,$(srcdir)/runtime/plain.ld -o $@ \
	    $(libsh2c_a_OBJECTS)
endif

CLEANFILES += $(forms_DATA) $(static_objects)
EXTRA_DIST += runtime/plain.ld
