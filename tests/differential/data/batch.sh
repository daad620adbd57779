# What every generated program starts from.
shopt -s extglob
show() { printf '%s' "$#"; printf '<%s>' "$@"; echo; }
status() { return "$1"; }
cat() { local line; while IFS= read -r line; do printf '%s\n' "$line"; done; printf '%s' "$line"; }
e= s='a b' t='  x:y::z ' g='*' w=abcabc up='Hé Wo' q=\''"\$' nl=$'l1\n\tl2\n' path=/u/v.tar.gz amp='[&]'
n=3 m=-2 z=0 x='n+1' r=s ra='a[@]' rk='h[k]' ru=u
a=(p 'q r' '' '*') b=() c=('') sparse=([2]=two [5]=five [9]=7) nums=(4 5 6)
declare -A h=([k]=v ['k 2']='w x' [3]=8) eh=()
declare -i int=7
declare -n ref=s aref=a
declare -r ro=fixed
HOME=/home/someone
set -- one 't w o' ''
while IFS= read -r -d '' program <&9; do
    (cd tree && eval "$program") 2>&1 9<&-
    printf 'status %d\0\1\0' "$?"
done 9<programs
