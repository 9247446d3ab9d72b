# One non-recursive build, for GNU make. Each folder lists its files in its own local.mk.

AM_CPPFLAGS = -D_GNU_SOURCE -DSH2C_VERSION='"$(VERSION)"' -I$(srcdir) -I$(srcdir)/include -I.
AM_CFLAGS = -std=c11 $(WARNING_CFLAGS) $(CODE_CFLAGS)
AM_LDFLAGS = $(CODE_LDFLAGS)
ARFLAGS = cr

# What a compiled program links: the runtime, the parser and the interpreter. It needs only libc.
lib_LIBRARIES = libsh2c.a
libsh2c_a_SOURCES =

# What only the two programs link: analysis, code generation and the C compilers.
noinst_LIBRARIES = libcompiler.a
libcompiler_a_SOURCES =

bin_PROGRAMS = sh2c sh2c-sh
sh2c_SOURCES =
sh2c_LDADD = libcompiler.a libsh2c.a $(TCC_LIBS)
sh2c_sh_SOURCES =
sh2c_sh_LDADD = libcompiler.a libsh2c.a $(TCC_LIBS)

pkginclude_HEADERS = $(wildcard $(srcdir)/include/sh2c/*.h)
sh2cabidir = $(pkgincludedir)/abi
sh2cabi_HEADERS = $(wildcard $(srcdir)/include/sh2c/abi/*.h)

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = sh2c.pc

JOIN = $(AWK) -v root=$(srcdir) -f $(srcdir)/tools/join.awk

dist_man_MANS = man/sh2c.1 man/sh2c-sh.1 man/sh2c.3

CLEANFILES =
EXTRA_DIST = .ci .clang-format .clang-tidy LICENSE debian docs examples quickstart tools

.DELETE_ON_ERROR:

include runtime/support/local.mk
include runtime/shell/local.mk
include runtime/fast/local.mk
include runtime/variables/local.mk
include runtime/arith/local.mk
include runtime/expand/local.mk
include runtime/pattern/local.mk
include runtime/execute/local.mk
include runtime/io/local.mk
include runtime/process/local.mk
include runtime/utilities/local.mk
include runtime/editor/local.mk
include runtime/history/local.mk
include runtime/builtins/local.mk
include runtime/builtins/variables/local.mk
include runtime/builtins/control/local.mk
include runtime/builtins/process/local.mk
include runtime/builtins/text/local.mk
include runtime/builtins/test/local.mk
include runtime/builtins/folders/local.mk
include runtime/builtins/completion/local.mk
include runtime/builtins/console/local.mk
include runtime/serenity/local.mk
include runtime/serenity/builtins/local.mk
include src/syntax/local.mk
include src/syntax/serenity/local.mk
include src/interp/local.mk
include src/interp/serenity/local.mk
include src/embed/local.mk
include src/analysis/local.mk
include src/codegen/local.mk
include src/codegen/serenity/local.mk
include src/backend/local.mk
include src/jit/local.mk
include src/repl/local.mk
include src/cli/local.mk

include runtime/forms.mk
include tests/unit/local.mk
include tests/local.mk
