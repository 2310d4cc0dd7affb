file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(batten-cli ${cli_sources})
target_link_libraries(batten-cli PRIVATE batten_core)
target_precompile_headers(batten-cli REUSE_FROM batten_io)

add_executable(batten window/main.cpp)
target_link_libraries(batten PRIVATE batten_ui)
