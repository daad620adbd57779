while IFS= read -r -d '' script; do
    bash -n "$script" 2>&1
    echo "$script $?"
    if [[ $script == *completion* ]]; then
        bash -O extglob -n "$script" 2>&1
        echo "$script with extglob $?"
    fi
done <scripts
