find_package(Qt6 REQUIRED COMPONENTS Test)
find_library(RAPIDCHECK_LIBRARY rapidcheck REQUIRED)
# Qt Test defines the checkout's path for every file, which would defeat the compiler cache.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
set(CMAKE_AUTOMOC ON)
include_directories(${PROJECT_SOURCE_DIR})
include_directories(SYSTEM ${EIGEN3_INCLUDE_DIR})
# Test code is rarely hot, and compiles in half the time unoptimised.
add_compile_options(-O0)

file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/source_folder.txt ${PROJECT_SOURCE_DIR})

add_library(test_support OBJECT support/test.cpp support/core_main.cpp)
target_link_libraries(test_support PUBLIC Qt6::Test ${RAPIDCHECK_LIBRARY})
target_precompile_headers(test_support PRIVATE
  <QJsonArray> <QJsonObject> <QTemporaryDir> <QTest> <algorithm> <random>)

# One program a folder, one CTest test a *_test.cpp file.
function(batten_tests folder support)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  string(REPLACE "/" "_" target test_${folder})
  add_executable(${target} ${sources})
  batten_note_sources(${target} "${sources}")
  target_link_libraries(${target} PRIVATE ${support} ${ARGN})
  target_precompile_headers(${target} REUSE_FROM ${support})
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_test(NAME ${folder}/${name} COMMAND ${target} ${name})
    set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 600)
  endforeach()
endfunction()

foreach(part base numerics geometry contour beam section design solid project io)
  batten_tests(core/${part} test_support batten_${part})
endforeach()
foreach(part beam contour section design solid import export)
  batten_tests(core/io/${part} test_support batten_io)
endforeach()
batten_tests(cli test_support batten_io)

add_library(window_support OBJECT support/test.cpp support/window.cpp support/window_main.cpp)
target_link_libraries(window_support PUBLIC batten_ui_shell Qt6::Test ${RAPIDCHECK_LIBRARY})
target_precompile_headers(window_support PRIVATE
  ${BATTEN_WIDGET_HEADERS} <QTemporaryDir> <QTest> <QUndoStack> <random>)

foreach(part widgets shell import beam)
  batten_tests(ui/${part} window_support batten_ui_${part})
endforeach()
batten_tests(ui/contour window_support batten_ui_contour)
batten_tests(ui/section window_support batten_ui_section)
batten_tests(ui/design window_support batten_ui_design)
batten_tests(ui/solid window_support batten_ui_solid)
batten_tests(ui/workbench window_support batten_ui)
