# peers: dash ksh93
i=0
while [ "$i" -lt 150 ]; do
    /bin/true
    /bin/echo "$i" >/dev/null
    last=$(/bin/echo "$i")
    /bin/echo "$i" | /bin/cat >/dev/null
    i=$((i + 1))
done
echo "$last"
