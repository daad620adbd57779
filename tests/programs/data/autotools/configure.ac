AC_INIT([greet], [1.0])
AC_CONFIG_AUX_DIR([aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
LT_INIT
AC_CHECK_HEADERS([unistd.h no_such_header.h])
AC_CHECK_FUNCS([strdup no_such_function])
AC_CHECK_SIZEOF([long])
AC_ARG_WITH([greeting], [AS_HELP_STRING([--with-greeting=TEXT], [what to say])], [], [with_greeting=hello])
AC_DEFINE_UNQUOTED([GREETING], ["$with_greeting"], [What to say.])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
