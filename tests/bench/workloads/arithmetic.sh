# peers: ksh93
longest=0 hash=17
for ((n = 1; n < 2000; n++)); do
    v=$n steps=0
    while ((v != 1)); do
        if ((v & 1)); then ((v = 3 * v + 1)); else v=$((v / 2)); fi
        ((steps++))
    done
    ((steps > longest && (longest = steps)))
    hash=$((($hash * 31 + $steps) % 1000003))
done
echo "$longest $hash"
