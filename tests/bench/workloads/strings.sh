# peers: ksh93
text= hits=0
for ((i = 0; i < 20000; i++)); do
    path="/srv/project-$i/src/module.tar.gz"
    base=${path##*/} dir=${path%/*}
    flat=${dir//\//_}
    [[ $base == *.tar.* && ${flat:5:7} == project ]] && ((hits++))
    [[ $path =~ -([0-9]+)5/ ]] && ((hits++))
    text+=${base%%.*}${#flat}
done
echo "$hits ${#text} ${text: -12}"
