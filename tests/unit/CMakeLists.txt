# Each NAME_test.cpp is a GoogleTest program. Files under support/ are linked into all of them.
find_package(GTest REQUIRED)
nacre_add_precompiled_header(nacre_unit_pch LIBRARIES GTest::gtest HEADERS ${NACRE_STANDARD_HEADERS} <gtest/gtest.h>)

add_library(nacre_unit_environment INTERFACE)
target_link_libraries(nacre_unit_environment INTERFACE shellcore readline GTest::gtest_main)
target_compile_definitions(nacre_unit_environment INTERFACE NACRE_SH_PATH="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/nacre-sh"
    NACRE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

set(libraries nacre_unit_environment)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
if(support)
    add_library(nacre_unit_support STATIC ${support})
    target_link_libraries(nacre_unit_support PUBLIC nacre_unit_environment)
    target_precompile_headers(nacre_unit_support REUSE_FROM nacre_unit_pch)
    set(libraries nacre_unit_support)
endif()

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${libraries})
    target_precompile_headers(${name} REUSE_FROM nacre_unit_pch)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600)
endforeach()
