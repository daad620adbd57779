# Each folder is a library that may use only the folders before it.
set(layers base syntax pattern observe state arith expand process exec builtins interactive protocol debug)

if(NACRE_OPTIMISED)
    add_compile_options(-ffunction-sections -fdata-sections -fno-plt)
endif()
if(NACRE_LTO)
    # Fat objects, so that only nacre-sh pays for optimising at link time.
    add_compile_options(-flto -ffat-lto-objects)
endif()
nacre_add_precompiled_header(nacre_standard_pch HEADERS ${NACRE_STANDARD_HEADERS})

foreach(layer IN LISTS layers)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
    if(sources)
        add_library(nacre_${layer} STATIC ${sources})
        target_link_libraries(nacre_${layer} PUBLIC ${below})
        target_compile_definitions(nacre_${layer} PRIVATE NACRE_VERSION="${PROJECT_VERSION}")
        target_precompile_headers(nacre_${layer} REUSE_FROM nacre_standard_pch)
        set(below nacre_${layer})
    endif()
endforeach()

add_library(shellcore INTERFACE)
target_link_libraries(shellcore INTERFACE ${below})
