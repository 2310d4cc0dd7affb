cmake_minimum_required(VERSION 3.25)
project(Cantilever LANGUAGES CXX)

find_package(Batten 1.0 REQUIRED)
add_executable(cantilever main.cpp)
target_link_libraries(cantilever PRIVATE Batten::core)
