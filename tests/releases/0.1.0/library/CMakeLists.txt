cmake_minimum_required(VERSION 3.25)
project(FrozenClient LANGUAGES CXX)

find_package(Pitwright 0.1 REQUIRED)
add_executable(client client.cpp)
target_link_libraries(client PRIVATE Pitwright::core)
