# Every build replays the files under inputs/TARGET/. One with NACRE_SANITIZE=address also makes the fuzzer.
add_library(nacre_fuzz_targets STATIC targets.cpp language_targets.cpp stream_targets.cpp
    ${PROJECT_SOURCE_DIR}/ui/session/output_scanner.cpp)
target_link_libraries(nacre_fuzz_targets PUBLIC shellcore readline)
target_compile_definitions(nacre_fuzz_targets PRIVATE NACRE_FUZZ_INPUTS="${CMAKE_CURRENT_SOURCE_DIR}/inputs")

add_executable(fuzz_replay replay.cpp)
target_link_libraries(fuzz_replay PRIVATE nacre_fuzz_targets)

file(GLOB targets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/inputs inputs/*)
foreach(target IN LISTS targets)
    add_test(NAME fuzz/${target} COMMAND fuzz_replay ${target} ${CMAKE_CURRENT_SOURCE_DIR}/inputs/${target})
    set_tests_properties(fuzz/${target} PROPERTIES LABELS fuzz TIMEOUT 300)
endforeach()

if(NACRE_SANITIZE STREQUAL "address")
    add_executable(fuzzer fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE nacre_fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
