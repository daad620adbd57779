# peers: ksh93
typeset -A seen
list=(0)
for ((i = 1; i < 50000; i++)); do list+=($((i * 7919 % 10007))); done
sum=0
for ((i = 0; i < 50000; i++)); do
    j=$((i * 31 % 50000))
    list[i]=$((list[i] + ${list[j]} % 3))
    key=k${list[i]}
    seen[$key]=$((${seen[$key]:-0} + 1))
done
for value in "${list[@]}"; do ((sum += value)); done
for key in "${!seen[@]}"; do ((sum += seen[$key])); done
echo "$sum ${#seen[@]} ${list[*]:100:3}"
