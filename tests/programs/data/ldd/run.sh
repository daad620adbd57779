bash /usr/bin/ldd /bin/ls /bin/cat | sed 's/0x[0-9a-f]*/ADDRESS/'
for argument in --version --nonsense missing run.sh; do
    bash /usr/bin/ldd "$argument"
    echo "status $?"
done
