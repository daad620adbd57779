# Each folder under data/ drives a real program, whose output has to be the same under nacre-sh and bash.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/data data/*)
foreach(program IN LISTS programs)
    add_test(NAME programs/${program} COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/run.py
        ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/nacre-sh ${program})
    set_tests_properties(programs/${program} PROPERTIES LABELS programs TIMEOUT 900 SKIP_RETURN_CODE 77)
endforeach()
