# Each NAME_test.cpp is a Qt Test program that needs no display. Files under support/ are linked into all of them.
if(NOT NACRE_GUI)
    return()
endif()

nacre_add_precompiled_header(nacre_gui_test_pch LIBRARIES ${NACRE_QT_WIDGETS_LIBRARIES} Qt6::Test
    HEADERS ${NACRE_QT_TEST_HEADERS})
set(CMAKE_AUTOMOC ON)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(nacre_gui_support STATIC ${support})
target_link_libraries(nacre_gui_support PUBLIC nacre_ui Qt6::Test)
target_compile_definitions(nacre_gui_support PUBLIC NACRE_SH_PATH="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/nacre-sh"
    NACRE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(nacre_gui_support REUSE_FROM nacre_gui_test_pch)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE nacre_gui_support)
    target_precompile_headers(${name} REUSE_FROM nacre_gui_test_pch)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS gui TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endforeach()
