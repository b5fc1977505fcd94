# One source for each header in HEADER_LIST, with no more than the installed package provides.
cmake_minimum_required(VERSION 3.25)
project(EachHeaderAlone LANGUAGES CXX)

find_package(Pitwright REQUIRED)
add_library(each_header OBJECT)
target_link_libraries(each_header PRIVATE Pitwright::core)

file(STRINGS ${HEADER_LIST} headers)
foreach(header IN LISTS headers)
  file(CONFIGURE OUTPUT ${header}.cpp CONTENT "#include <${header}>\n")
  target_sources(each_header PRIVATE ${PROJECT_BINARY_DIR}/${header}.cpp)
endforeach()
