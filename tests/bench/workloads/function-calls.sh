# peers: ksh93
function fib {
    typeset n=$1 a
    if ((n < 2)); then result=$n; return 0; fi
    fib $((n - 1))
    a=$result
    fib $((n - 2))
    result=$((a + result))
}
function pick { shift; last=$1; }
fib 21
for ((i = 0; i < 40000; i++)); do pick one "$i" three; done
echo "$result $last"
