AC_PREREQ([2.69])
AC_INIT([sh2c], [0.1.0])
AC_CONFIG_SRCDIR([include/sh2c/abi.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects nostdinc tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AC_PROG_RANLIB
AM_PROG_AR

dnl SH2C_TRY_FLAG(VARIABLE, FLAG): appends FLAG to VARIABLE if a program builds with it.
AC_DEFUN([SH2C_TRY_FLAG], [
    AC_MSG_CHECKING([whether $CC accepts $2])
    sh2c_saved_cflags=$CFLAGS
    CFLAGS="$CFLAGS -Werror $2"
    AC_LINK_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
        [AC_MSG_RESULT([yes]); $1="$$1 $2"], [AC_MSG_RESULT([no])])
    CFLAGS=$sh2c_saved_cflags])

SH2C_TRY_FLAG([CODE_CFLAGS], [-fPIE])
SH2C_TRY_FLAG([CODE_CFLAGS], [-ffunction-sections])
SH2C_TRY_FLAG([CODE_CFLAGS], [-fdata-sections])
SH2C_TRY_FLAG([CODE_CFLAGS], [-fno-asynchronous-unwind-tables])
SH2C_TRY_FLAG([CODE_LDFLAGS], [-Wl,--gc-sections])
SH2C_TRY_FLAG([CODE_LDFLAGS], [-Wl,--as-needed])
SH2C_TRY_FLAG([CODE_LDFLAGS], [-Wl,-z,relro])
AC_SUBST([CODE_CFLAGS])
AC_SUBST([CODE_LDFLAGS])

WARNING_CFLAGS='-Wall -Wextra -Wstrict-prototypes -Wmissing-prototypes'
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

AC_ARG_WITH([libtcc],
    [AS_HELP_STRING([--without-libtcc], [leave out --run, --cc=tcc and the jit engine])])
AS_IF([test "$with_libtcc" != no], [
    sh2c_saved_libs=$LIBS
    AC_SEARCH_LIBS([dlopen], [dl])
    AC_SEARCH_LIBS([sem_wait], [pthread])
    AC_CHECK_HEADER([libtcc.h], [AC_CHECK_LIB([tcc], [tcc_new], [have_libtcc=yes])])
    AS_IF([test "$have_libtcc" != yes],
        [AC_MSG_ERROR([libtcc not found: install it (libtcc-dev), or use --without-libtcc])])
    AC_DEFINE([HAVE_LIBTCC], [1], [Define to 1 to compile with libtcc.])
    TCC_LIBS="-ltcc $LIBS"
    LIBS=$sh2c_saved_libs])
AC_SUBST([TCC_LIBS])
AM_CONDITIONAL([LIBTCC], [test "$have_libtcc" = yes])

# libedit is loaded at run time, so only its header is needed here.
AC_CHECK_HEADER([histedit.h], [AC_SEARCH_LIBS([dlopen], [dl], [have_libedit=yes])])
AS_IF([test "$have_libedit" = yes],
    [AC_DEFINE([HAVE_LIBEDIT], [1], [Define to 1 to edit lines with libedit.])],
    [AC_MSG_WARN([no libedit (libedit-dev): the interactive shell will not edit lines])])
AM_CONDITIONAL([LIBEDIT], [test "$have_libedit" = yes])

# Whatever links the library needs these of its flags too, and tcc cannot read such a library.
for sh2c_flag in $CFLAGS; do
    AS_CASE([$sh2c_flag], [-fsanitize* | -fno-sanitize* | --coverage | -fprofile* | -flto*],
        [INSTRUMENTS="${INSTRUMENTS:+$INSTRUMENTS }$sh2c_flag"])
done
AC_SUBST([INSTRUMENTS])
AM_CONDITIONAL([INSTRUMENTED], [test -n "$INSTRUMENTS"])
AC_DEFINE_UNQUOTED([BUILT_WITH_CC], ["$CC"], [The compiler that built the library.])
AC_DEFINE_UNQUOTED([BUILT_WITH_INSTRUMENTS], ["$INSTRUMENTS"], [Flags that its users need too.])

# Installed files find each other by relative paths, so that the tree can be moved.
sh2c_expand() (
    test "$prefix" != NONE || prefix=$ac_default_prefix
    test "$exec_prefix" != NONE || exec_prefix=$prefix
    eval "path=\"$1\""
    eval "echo \"$path\""
)
sh2c_relative() {
    $AWK -f "$srcdir/tools/relative.awk" "$(sh2c_expand "$1")" "$(sh2c_expand "$2")"
}
AC_DEFINE_UNQUOTED([INSTALLED_BINDIR], ["$(sh2c_expand "$bindir")"], [Where sh2c is installed.])
AC_DEFINE_UNQUOTED([LIBDIR_FROM_BINDIR], ["$(sh2c_relative "$bindir" "$libdir")"],
    [The way from there to the library.])
AC_SUBST([INCLUDEDIR_FROM_LIBDIR], [$(sh2c_relative "$libdir" "$includedir")])

PKG_PROG_PKG_CONFIG
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [AC_MSG_WARN([make check needs cmocka])])

AC_CONFIG_FILES([Makefile sh2c.pc:src/embed/sh2c.pc.in
    sh2c-uninstalled.pc:src/embed/sh2c-uninstalled.pc.in])
AC_OUTPUT
