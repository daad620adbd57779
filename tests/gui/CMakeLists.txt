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
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
    target_link_libraries(${name} PRIVATE nacre_gui_support)
    target_precompile_headers(${name} REUSE_FROM nacre_gui_test_pch)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS gui TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endforeach()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME translations
    COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/translations --check --lupdate $<TARGET_FILE:Qt6::lupdate>)

# Built on request only: `./dev screenshots` and `./dev bench-window`.
file(GLOB scenes CONFIGURE_DEPENDS screenshots/*.cpp)
add_executable(screenshots EXCLUDE_FROM_ALL ${scenes})
add_executable(window_bench EXCLUDE_FROM_ALL bench/window_bench.cpp)
foreach(tool screenshots window_bench)
    target_link_libraries(${tool} PRIVATE nacre_gui_support)
    target_precompile_headers(${tool} REUSE_FROM nacre_gui_test_pch)
endforeach()
add_executable(bare_terminal EXCLUDE_FROM_ALL bench/bare_terminal.cpp)
target_link_libraries(bare_terminal PRIVATE qtermwidget6 nacre_qt_program)
