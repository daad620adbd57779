# Each NAME_test.js drives nacre-dap with the client library of Visual Studio Code, which npm puts in the build folder.
# node is looked for when the tests run: `./dev test` may install it after `./dev run` has configured.
add_test(NAME dap_client COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install-client ${CMAKE_CURRENT_BINARY_DIR}/client)
set_tests_properties(dap_client PROPERTIES LABELS dap TIMEOUT 300 FIXTURES_SETUP dap_client)

file(GLOB sources CONFIGURE_DEPENDS *_test.js)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_test(NAME dap_${name} COMMAND node ${source})
    set_tests_properties(dap_${name} PROPERTIES LABELS dap TIMEOUT 900 FIXTURES_REQUIRED dap_client
        ENVIRONMENT "NACRE_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY};NODE_PATH=${CMAKE_CURRENT_BINARY_DIR}/client/node_modules")
endforeach()
