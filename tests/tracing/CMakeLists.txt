find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME tracing COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/tracing_test.py)
set_tests_properties(tracing PROPERTIES TIMEOUT 900 ENVIRONMENT
    "NACRE_SH=$<TARGET_FILE:nacre-sh>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cases:${PROJECT_SOURCE_DIR}/tests/differential")
