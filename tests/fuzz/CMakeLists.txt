if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  message(FATAL_ERROR "The fuzzers need Clang; scripts/fuzz sets it up.")
endif()

# Only the readers are instrumented, a folder at a time; the analyses are linked as they are.
file(GLOB_RECURSE readers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/io/*.cpp)
foreach(source IN LISTS readers)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
add_library(fuzzed_io STATIC ${readers})
set_target_properties(fuzzed_io PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_link_libraries(fuzzed_io PUBLIC batten_project Qt6::Core ${DXFLIB_LIBRARY} ${ZIP_LIBRARY})
target_compile_options(fuzzed_io PUBLIC -O1 -g1 -fno-sanitize-recover=all
                       -fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow)
target_compile_definitions(fuzzed_io PUBLIC _GLIBCXX_ASSERTIONS)

foreach(reader table workbook drawing project)
  add_executable(fuzz_${reader} ${reader}_fuzzer.cpp)
  target_link_libraries(fuzz_${reader} PRIVATE fuzzed_io)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer,address,undefined)
endforeach()
