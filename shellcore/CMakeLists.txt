# Each folder is a library that may use only the folders before it.
set(layers base syntax pattern observe state arith expand process exec builtins interactive protocol debug)

foreach(layer IN LISTS layers)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
    if(sources)
        add_library(nacre_${layer} STATIC ${sources})
        target_link_libraries(nacre_${layer} PUBLIC ${below})
        target_compile_definitions(nacre_${layer} PRIVATE NACRE_VERSION="${PROJECT_VERSION}")
        if(below)
            target_precompile_headers(nacre_${layer} REUSE_FROM ${first})
        else()
            set(first nacre_${layer})
            target_precompile_headers(${first} PRIVATE <algorithm> <array> <deque> <functional> <map> <memory>
                <optional> <span> <string> <string_view> <unordered_map> <variant> <vector>)
        endif()
        set(below nacre_${layer})
    endif()
endforeach()

add_library(shellcore INTERFACE)
target_link_libraries(shellcore INTERFACE ${below})
