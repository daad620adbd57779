# Each folder is a library that may use only the folders before it. The first group gets QtCore alone.
set(core_layers session models)
set(module_layers highlighting)
set(widgets_layers settings theme panels editor terminal lessons window)

set(core_libraries Qt6::Core)
set(widgets_libraries ${NACRE_QT_WIDGETS_LIBRARIES})
nacre_add_precompiled_header(nacre_core_pch LIBRARIES ${core_libraries} HEADERS ${NACRE_QT_CORE_HEADERS})
nacre_add_precompiled_header(nacre_widgets_pch LIBRARIES ${widgets_libraries} HEADERS ${NACRE_QT_WIDGETS_HEADERS})

set(below shellcore)
foreach(group core widgets)
    foreach(layer IN LISTS ${group}_layers)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
        file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${layer}/*.h)
        if(sources)
            add_library(nacre_ui_${layer} STATIC ${sources} ${headers})
            set_target_properties(nacre_ui_${layer} PROPERTIES AUTOMOC ON)
            target_link_libraries(nacre_ui_${layer} PUBLIC ${below} ${${group}_libraries})
            target_precompile_headers(nacre_ui_${layer} REUSE_FROM nacre_${group}_pch)
            set(below nacre_ui_${layer})
        endif()
    endforeach()
endforeach()
if(TARGET nacre_ui_terminal)
    target_link_libraries(nacre_ui_terminal PUBLIC qtermwidget6)
endif()

# Programs look for it in ../lib/nacre, from their own folder.
add_library(nacre_highlighting MODULE ${module_layers}/bash_tokenizer.cpp)
target_link_libraries(nacre_highlighting PRIVATE KF6::SyntaxHighlighting)
target_include_directories(nacre_highlighting PRIVATE ${PROJECT_SOURCE_DIR})
set_target_properties(nacre_highlighting PROPERTIES PREFIX "" OUTPUT_NAME highlighting
    LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/../lib/nacre)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(nacre_ui_theme resources PREFIX /nacre BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources}
    OPTIONS --no-zstd)

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_translations ${translations} OPTIONS -silent)
qt_add_resources(nacre_ui_settings translations PREFIX /nacre/translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled_translations} OPTIONS --no-zstd)

add_library(nacre_ui INTERFACE)
target_link_libraries(nacre_ui INTERFACE ${below} nacre_qt_program)
add_dependencies(nacre_ui nacre_highlighting)
