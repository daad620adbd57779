# Warnings, and what keeps the build short: ccache, mold, precompiled headers and, when optimising, unity builds.

# A newer compiler's new warnings must not keep anyone from building.
string(REGEX MATCH "^GNU12\\." is_reference_compiler "${CMAKE_CXX_COMPILER_ID}${CMAKE_CXX_COMPILER_VERSION}")
string(COMPARE NOTEQUAL "${is_reference_compiler}" "" is_reference_compiler)
option(NACRE_WERROR "Treat compiler warnings as errors" ${is_reference_compiler})
add_compile_options(-Wall -Wextra $<$<BOOL:${NACRE_WERROR}>:-Werror> -Wno-missing-field-initializers)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold NACRE_HAVE_MOLD)
if(NACRE_HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

if(CMAKE_BUILD_TYPE STREQUAL "Release")
    set(NACRE_OPTIMISED ON)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # GCC 12 reports these falsely in inlined std::string and std::optional code.
    add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-stringop-overflow>")
    # In a unity build every source file counts as a header, where file-local member types would be a mistake.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
else()
    set(NACRE_OPTIMISED OFF)
endif()

# Needs clang. The address build is the fuzzer's too, so it counts coverage.
set(NACRE_SANITIZE "" CACHE STRING "address (with undefined behaviour), thread, or empty")
# clang reports what GCC 12's own std::stable_sort uses.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
if(NACRE_SANITIZE STREQUAL "address")
    add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS
        -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
elseif(NACRE_SANITIZE)
    add_compile_options(-gline-tables-only -fsanitize=${NACRE_SANITIZE})
    add_link_options(-fsanitize=${NACRE_SANITIZE})
endif()

option(NACRE_UNITY "Compile each folder's files in batches" ${NACRE_OPTIMISED})
option(NACRE_LTO "Optimise nacre-sh across files" ${NACRE_OPTIMISED})
if(NACRE_LTO)
    add_link_options($<IF:$<BOOL:$<TARGET_PROPERTY:NACRE_LTO>>,-flto=auto,-fno-lto>)
endif()
set(CMAKE_UNITY_BUILD ${NACRE_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)

# A target that only holds a precompiled header, for others to name in REUSE_FROM.
function(nacre_add_precompiled_header target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;HEADERS")
    set(source ${PROJECT_BINARY_DIR}/empty.cpp)
    file(CONFIGURE OUTPUT ${source} CONTENT "")
    add_library(${target} OBJECT ${source})
    target_link_libraries(${target} PRIVATE ${arg_LIBRARIES})
    target_precompile_headers(${target} PRIVATE ${arg_HEADERS})
endfunction()

set(NACRE_STANDARD_HEADERS <algorithm> <array> <deque> <functional> <map> <memory> <optional> <span> <string>
    <string_view> <unordered_map> <variant> <vector>)
