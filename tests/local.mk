# TESTFLAGS go to tests/run, as in: make check TESTFLAGS='-e interp -k arith scripts'
check-local: all $(unit_programs)
	$(AM_V_at)$(srcdir)/tests/run -b . $(TESTFLAGS)

EXTRA_DIST += tests/run tests/run-one $(wildcard $(addprefix $(srcdir)/tests/,scripts cli shipping))
