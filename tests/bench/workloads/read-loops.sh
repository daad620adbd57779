# peers: dash ksh93
total=0
while IFS=: read -r name _ id rest; do total=$((total + id)); done <records.txt
echo "$total $name"
cat records.txt | {
    size=0
    while IFS= read -r line; do size=$((size + ${#line})); done
    echo "$size"
}
