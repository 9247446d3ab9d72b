# Every tests/unit/NAME.c is a cmocka program, linked with both libraries; none needs listing.
unit_sources = $(wildcard $(srcdir)/tests/unit/*.c)
unit_programs = $(unit_sources:$(srcdir)/%.c=%)

$(unit_programs): %: $(srcdir)/%.c libcompiler.a libsh2c.a
	@$(MKDIR_P) $(@D)
	$(AM_V_CCLD)$(COMPILE) $(CMOCKA_CFLAGS) -MMD -MP -MF $@.d -MT $@ $(AM_LDFLAGS) $(LDFLAGS) \
	    -o $@ $< libcompiler.a libsh2c.a $(TCC_LIBS) $(CMOCKA_LIBS)

-include $(wildcard tests/unit/*.d)

CLEANFILES += $(unit_programs) $(unit_programs:=.d)
EXTRA_DIST += $(unit_sources) $(wildcard $(srcdir)/tests/unit/*.h)
