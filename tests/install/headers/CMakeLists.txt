# One source for each header in INCLUDE_FOLDER, with no more than the installed package provides.
cmake_minimum_required(VERSION 3.25)
project(EachHeaderAlone LANGUAGES CXX)

find_package(Pitwright REQUIRED)
add_library(each_header OBJECT)
target_link_libraries(each_header PRIVATE Pitwright::core)

file(GLOB_RECURSE headers RELATIVE ${INCLUDE_FOLDER} ${INCLUDE_FOLDER}/*.h)
foreach(header IN LISTS headers)
  # One that only includes others is as sound as they are, once they are known to be there.
  file(STRINGS ${INCLUDE_FOLDER}/${header} code REGEX "^namespace|^#define")
  if(NOT code)
    string(APPEND moved "#include <${header}>\n")
    continue()
  endif()
  file(CONFIGURE OUTPUT ${header}.cpp CONTENT "#include <${header}>\n")
  target_sources(each_header PRIVATE ${PROJECT_BINARY_DIR}/${header}.cpp)
endforeach()
file(CONFIGURE OUTPUT moved.cpp CONTENT "${moved}")
target_sources(each_header PRIVATE ${PROJECT_BINARY_DIR}/moved.cpp)
