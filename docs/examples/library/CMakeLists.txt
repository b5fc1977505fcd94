cmake_minimum_required(VERSION 3.25)
project(PitValue LANGUAGES CXX)

# With -DPITWRIGHT_URL=..., Pitwright is fetched and built. Otherwise it must be installed.
if(PITWRIGHT_URL)
  include(FetchContent)
  FetchContent_Declare(Pitwright GIT_REPOSITORY ${PITWRIGHT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Pitwright)
else()
  find_package(Pitwright 0.1 REQUIRED)
endif()

add_executable(pit_value pit_value.cpp)
target_link_libraries(pit_value PRIVATE Pitwright::core)
