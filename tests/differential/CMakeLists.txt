find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(compare Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/compare.py $<TARGET_FILE:nacre-sh>)
add_test(NAME differential/bash COMMAND ${compare})
add_test(NAME differential/forking COMMAND ${compare} --forking)
set_tests_properties(differential/bash differential/forking PROPERTIES TIMEOUT 900 SKIP_RETURN_CODE 77)
