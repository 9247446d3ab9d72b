# TESTFLAGS go to tests/run, as in: make check TESTFLAGS='-e interp -k arith scripts'
check-local: unit-programs
	$(AM_V_at)$(srcdir)/tests/run -b . $(TESTFLAGS)

unit-programs: $(unit_programs)

COVERAGE_PERCENT = 90

coverage: distdir
	$(AM_V_at)$(srcdir)/tools/coverage $(distdir) $(COVERAGE_PERCENT); \
	    status=$$?; rm -rf $(distdir); exit $$status

# Every tests/fuzz/NAME.c is a libFuzzer target, as in: make fuzz FUZZ_TARGETS=arith FUZZ_SECONDS=600
FUZZ_CC = clang
FUZZ_SECONDS = 60
FUZZ_TARGETS = $(basename $(notdir $(wildcard $(srcdir)/tests/fuzz/*.c)))

fuzz_compile = $(FUZZ_CC) $(DEFS) $(AM_CPPFLAGS) $(CPPFLAGS) -std=c11 -O1 -g \
    -fsanitize=address,undefined -fno-sanitize-recover=all
fuzz_objects = $(patsubst %.c,fuzz/objects/%.o, \
    $(filter %.c,$(libsh2c_a_SOURCES) $(libcompiler_a_SOURCES)))
fuzz_programs = $(addprefix fuzz/,$(FUZZ_TARGETS))

# The ordinary object stands for the headers that the source includes.
fuzz/objects/%.o: %.c %.$(OBJEXT)
	@$(MKDIR_P) $(@D)
	$(AM_V_CC)$(fuzz_compile) -fsanitize=fuzzer-no-link -c -o $@ $<

fuzz/library.a: $(fuzz_objects)
	$(AM_V_AR)rm -f $@ && $(AR) $(ARFLAGS) $@ $(fuzz_objects)

$(fuzz_programs): fuzz/%: $(srcdir)/tests/fuzz/%.c fuzz/library.a
	$(AM_V_CCLD)$(fuzz_compile) -fsanitize=fuzzer -o $@ $< fuzz/library.a $(TCC_LIBS)

fuzz: $(fuzz_programs)
	$(AM_V_at)$(srcdir)/tools/fuzz $(FUZZ_SECONDS) $(fuzz_programs)

# As in: make random RANDOM_SEED=5000 RANDOM_COUNT=200 RANDOM_ENGINES=cc
RANDOM_SEED = 1000
RANDOM_COUNT = 2000
RANDOM_ENGINES = interp jit

random: all
	$(AM_V_at)$(srcdir)/tests/random/run . $(RANDOM_SEED) $(RANDOM_COUNT) $(RANDOM_ENGINES)

# As in: make bench BENCHFLAGS='-k compute'
bench: all
	$(AM_V_at)$(srcdir)/tests/bench/run -b . $(BENCHFLAGS)

clean-local:
	rm -rf fuzz

.PHONY: unit-programs coverage fuzz random bench

CLEANFILES += coverage.txt uncovered.txt
EXTRA_DIST += tests/run tests/run-one \
    $(wildcard $(addprefix $(srcdir)/tests/,scripts cli shipping fuzz bench random support.sh installed.sh))
