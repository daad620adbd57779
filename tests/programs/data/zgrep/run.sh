printf '%s\n' one "it's two" three | gzip >'a b.gz'
echo 'two again' >plain
bash /usr/bin/zgrep -n "it's" 'a b.gz'
bash /usr/bin/zgrep -iH -e TWO -e three 'a b.gz' plain
bash /usr/bin/zgrep -c four <'a b.gz'
echo "status $?"
bash /usr/bin/zgrep one missing
echo "status $?"
