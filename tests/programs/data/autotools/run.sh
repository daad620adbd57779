set -e
export CONFIG_SHELL=$BASH
autoreconf --install >/dev/null 2>&1
"$CONFIG_SHELL" ./configure --with-greeting='good day' CFLAGS=-O0
grep '^SHELL = ' Makefile
make
cat config.h
sed -n '/^# ### BEGIN LIBTOOL CONFIG/,/^# ### END LIBTOOL CONFIG/p' libtool
./greet
