setup() {
    greeting='hello  world'
}

teardown() {
    echo "cleaned up after $BATS_TEST_NUMBER"
}

expect_equal() {
    [[ $1 == "$2" ]]
}

@test "passes" {
    run printf '%s\n' "$greeting" second
    [ "$status" -eq 0 ]
    expect_equal "${lines[0]}" "$greeting"
}

@test "fails in a helper, with \"quotes\" & signs" {
    echo 'shown on failure'
    expect_equal "$greeting" other
}

@test "is skipped" {
    skip 'not today'
    false
}

@test "fails on a missing command" {
    no_such_command
}
