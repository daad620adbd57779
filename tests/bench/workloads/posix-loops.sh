# peers: dash ksh93
i=0 even=0 odd=0 tail=
while [ "$i" -lt 60000 ]; do
    if [ $((i % 2)) -eq 0 ]; then even=$((even + 1)); else odd=$((odd + i)); fi
    case $i in
    *00) tail=${i%00} ;;
    *5 | *7) : ;;
    esac
    for word in alpha beta; do [ -n "$word" ] && [ "$word" != gamma ] || echo never; done
    i=$((i + 1))
done
echo "$even $odd $tail"
