# Each .cases file is one test. One more confirms all expected results against the system's bash.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(runner Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run.py)

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cases)
foreach(file IN LISTS files)
    cmake_path(REMOVE_EXTENSION file OUTPUT_VARIABLE name)
    add_test(NAME cases/${name}
        COMMAND ${runner} ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/nacre-sh ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    set_tests_properties(cases/${name} PROPERTIES LABELS cases TIMEOUT 600)
endforeach()

add_test(NAME cases/confirmed_by_bash COMMAND ${runner} --confirm)
set_tests_properties(cases/confirmed_by_bash PROPERTIES LABELS cases TIMEOUT 900 SKIP_RETURN_CODE 77)
