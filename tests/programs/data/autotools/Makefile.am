lib_LTLIBRARIES = libgreet.la
libgreet_la_SOURCES = greeting.c
bin_PROGRAMS = greet
greet_SOURCES = main.c
greet_LDADD = libgreet.la
