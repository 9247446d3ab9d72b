# Every engine does what bash does with random scripts, and their C compiles without a warning.
needs bash
needs_libtcc
"$STAGE/tests/random/compare" 1 30 interp jit
"$STAGE/tests/random/compare" 31 2 cc tcc
