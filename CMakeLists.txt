# For extension authors:
#
#     add_subdirectory(node_modules/tclbridge)
#     add_library(counter MODULE counter.c)
#     target_link_libraries(counter PRIVATE tclbridge::extension)
#     tclbridge_add_wasm_extension(counter_wasm OUTPUT counter.wasm SOURCES counter.c)
#
# Run through cmake-js, this file builds the addon instead of binding.gyp.
cmake_minimum_required(VERSION 3.18)
project(tclbridge C CXX)

add_library(tclbridge_extension INTERFACE)
add_library(tclbridge::extension ALIAS tclbridge_extension)
target_include_directories(tclbridge_extension INTERFACE "${PROJECT_SOURCE_DIR}/include")
if(APPLE)
  target_link_options(tclbridge_extension INTERFACE -undefined dynamic_lookup)
endif()

find_program(TCLBRIDGE_NODE node REQUIRED)

# FLAGS go to tclbridge-cc.
function(tclbridge_add_wasm_extension target)
  cmake_parse_arguments(PARSE_ARGV 1 the "" OUTPUT "SOURCES;FLAGS")
  get_filename_component(output "${the_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${TCLBRIDGE_NODE}" "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bin/tclbridge-cc.cjs" --wasm ${the_SOURCES}
            ${the_FLAGS} -o "${output}"
    DEPENDS ${the_SOURCES}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${output}")
endfunction()

if(NOT CMAKE_JS_VERSION OR NOT CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  return()
endif()

execute_process(COMMAND "${TCLBRIDGE_NODE}" scripts/native-sources.cjs WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
                OUTPUT_VARIABLE sources OUTPUT_STRIP_TRAILING_WHITESPACE)
string(REPLACE "\n" ";" sources "${sources}")
# cmake-js supplies the headers of Node-API, but not those of libuv.
execute_process(COMMAND "${TCLBRIDGE_NODE}" -p "path.dirname(process.execPath)" OUTPUT_VARIABLE node_folder
                OUTPUT_STRIP_TRAILING_WHITESPACE)

add_library(tclbridge SHARED ${sources} ${CMAKE_JS_SRC})
set_target_properties(tclbridge PROPERTIES PREFIX "" SUFFIX .node NO_SONAME ON C_STANDARD 11 CXX_STANDARD 17
                                           C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden)
target_include_directories(tclbridge PRIVATE include ${CMAKE_JS_INC} "${node_folder}/../include/node")
target_compile_definitions(tclbridge PRIVATE NAPI_VERSION=8 NAPI_DISABLE_CPP_EXCEPTIONS _FILE_OFFSET_BITS=64)
target_compile_options(tclbridge PRIVATE -fno-strict-aliasing -Wall -Wextra)
target_link_libraries(tclbridge PRIVATE ${CMAKE_JS_LIB} ${CMAKE_DL_LIBS} m)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(tclbridge PRIVATE -Wl,-Bsymbolic -Wl,-soname=libtcl8.6.so)
endif()
