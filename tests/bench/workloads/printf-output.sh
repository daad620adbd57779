# peers: dash ksh93
i=0
while [ "$i" -lt 50000 ]; do
    printf '%6d %-10s %s\n' "$i" item "value $i"
    echo "line $i"
    i=$((i + 1))
done
