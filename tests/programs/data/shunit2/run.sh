setUp() {
    words=(one 'two three')
}

testPasses() {
    assertEquals 2 "${#words[@]}"
    assertTrue '[ -d / ]'
    assertContains "${words[1]}" three
}

testFails() {
    ${_ASSERT_EQUALS_} '"with a line number"' 1 2
    assertNull 'not empty' "${words[0]}"
}

testSkips() {
    startSkipping
    assertEquals 1 2
}

SHUNIT_COLOR=none
. /usr/share/shunit2/shunit2
