# Tests spend their time in the programs they start, so optimising their own code would only lengthen the build.
if(NACRE_OPTIMISED)
    add_compile_options(-O0)
endif()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
