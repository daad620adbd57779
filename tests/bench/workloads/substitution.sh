# peers: dash ksh93
double() { echo $(($1 * 2)); }
label() { name="item-$1"; printf '%s\n' "$name"; }
i=0 sum=0
while [ "$i" -lt 1000 ]; do
    sum=$((sum + $(double "$i")))
    last=$(label "$i")
    i=$((i + 1))
done
echo "$sum $last ${name-unset}"
