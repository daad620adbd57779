. /usr/share/bash-completion/bash_completion
echo "status $?"
complete -p | sort
for file in /usr/share/bash-completion/completions/*; do
    # Some of these files start the program that they complete, which they cannot do with no PATH.
    [[ -L $file ]] || PATH=/nonexistent . "$file" >/dev/null 2>&1
done
# Bash prints a substitution inside an extended pattern as it was written.
declare -f | grep -vF '?($('
