bats --count sample.bats
bats --tap sample.bats
echo "status $?"
