cmake_minimum_required(VERSION 3.25)
project(Batten VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Workbench for the concept design of vehicle structures")

option(BATTEN_TESTS "Build the tests" ON)
option(BATTEN_BENCHMARKS "Build the benchmarks, which need the peers" OFF)
option(BATTEN_FUZZERS "Build the libFuzzer targets, which need Clang" OFF)
option(BATTEN_WERROR "Treat compiler warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
if(BATTEN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
