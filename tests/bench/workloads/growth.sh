# Each case does work in proportion to $2.
n=$2
repeat() { printf -v s "%$1s" ''; s=${s// /$2}; }
case $1 in
append) for ((i = 0; i < n; i++)); do s+=abc; done ;;
replace) repeat $((n * 10)) a; x=${s//a/b} ;;
trim) repeat $((n * 10)) 0; x=${s##*1} y=${s%%1*} z=${s#*1} ;;
utf8-index) repeat "$n" é; for ((i = 0; i < ${#s}; i++)); do x=${s:i:1}; done ;;
array-append) for ((i = 0; i < n; i++)); do a+=("$i"); done ;;
array-random) for ((i = 0; i < n; i++)); do a[i * 7919 % n]=$i; x=${a[i * 31 % n]}; done ;;
shift) eval "set -- {1..$n}"; while (($#)); do shift; done ;;
variables) for ((i = 0; i < n; i++)); do printf -v "v$i" %s "$i"; done ;;
jobs) for ((i = 0; i < n / 20; i++)); do : & done; wait ;;
extglob) shopt -s extglob; repeat $((n / 500)) a; [[ $s == +(a|aa)+(a|aa)b ]] ;;
esac
exit 0
