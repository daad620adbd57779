find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB scripts CONFIGURE_DEPENDS *_test.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME pty_${name} COMMAND Python3::Interpreter -B ${script})
    set_tests_properties(pty_${name} PROPERTIES TIMEOUT 600 ENVIRONMENT NACRE_SH=$<TARGET_FILE:nacre-sh>)
endforeach()
