find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME limits COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/limits_test.py)
set_tests_properties(limits PROPERTIES TIMEOUT 600 ENVIRONMENT
    "NACRE_SH=$<TARGET_FILE:nacre-sh>;NACRE_SANITIZE=${NACRE_SANITIZE};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cases")
