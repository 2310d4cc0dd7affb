find_package(benchmark REQUIRED)
find_package(GSL REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
file(WRITE ${PROJECT_BINARY_DIR}/tests/source_folder.txt ${PROJECT_SOURCE_DIR})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(batten-benchmarks ${sources} ../support/test.cpp ../support/window.cpp)
set_target_properties(batten-benchmarks PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_include_directories(batten-benchmarks SYSTEM PRIVATE ${EIGEN3_INCLUDE_DIR})
target_link_libraries(batten-benchmarks PRIVATE batten_ui Qt6::Test benchmark::benchmark GSL::gsl)
