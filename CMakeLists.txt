cmake_minimum_required(VERSION 3.25)
# C is enabled because VTK's package looks for MPI's C library.
project(Pitwright VERSION 0.1.0 DESCRIPTION "Exact, live open-pit optimisation" LANGUAGES C CXX)

option(PITWRIGHT_PROGRAMS "Build the programs, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(PITWRIGHT_GDAL "Build the module for rasters, GIS formats and XLSX"
  ${PROJECT_IS_TOP_LEVEL})
option(PITWRIGHT_DESKTOP "Build the window (needs Qt 6 and VTK 9)" ${PROJECT_IS_TOP_LEVEL})
option(PITWRIGHT_PDF "Build the module for the command line's PDFs (needs Qt 6)" ${PITWRIGHT_DESKTOP})
option(PITWRIGHT_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(PITWRIGHT_FUZZ "Build the fuzzer (needs Clang)" OFF)
option(PITWRIGHT_QUICK_BUILD "Barely optimise all but the solvers, as the sanitized builds do" OFF)
option(PITWRIGHT_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Most of a file's time goes on its headers, so compiling files in batches nearly halves the build.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Told of the compiler's C++20, Qt 6.4's moc tries to parse <concepts>, and fails.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)

include(cmake/Headers.cmake)
include(cmake/Warnings.cmake)

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt 9 REQUIRED)
find_package(muparser 2.3 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB 2021 REQUIRED)
find_package(ZLIB REQUIRED)
include(cmake/PitwrightClipper.cmake)
include(cmake/PitwrightCodecs.cmake)
if(PITWRIGHT_GDAL)
  find_package(GDAL REQUIRED CONFIG)
endif()
add_subdirectory(core)

if(PITWRIGHT_PROGRAMS)
  find_package(CLI11 2.1 REQUIRED)
  add_subdirectory(app/arguments)
  add_subdirectory(app/cli)
endif()

if(PITWRIGHT_PROGRAMS AND PITWRIGHT_PDF)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Gui)
  add_subdirectory(app/pdf)
endif()

if(PITWRIGHT_PROGRAMS AND PITWRIGHT_DESKTOP)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets)
  add_subdirectory(ui)
  add_subdirectory(app/desktop)
endif()

if(PITWRIGHT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(PITWRIGHT_FUZZ)
  add_executable(fuzz_readers tests/fuzz/containers.cpp tests/fuzz/fuzz_readers.cpp
    tests/fuzz/readers.cpp)
  target_link_libraries(fuzz_readers PRIVATE Pitwright::core PitwrightCodecs::all)
  target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
endif()

# These have many small files and no inner loops, so they gain most from large batches.
foreach(target IN ITEMS pitwright_project pitwright_exports pitwright-cli pitwright_ui)
  if(TARGET ${target})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 24)
  endif()
endforeach()

# Under a sanitizer, these take far longer to optimise than the tests spend in them.
if(PITWRIGHT_QUICK_BUILD)
  foreach(target IN ITEMS pitwright_io pitwright_project pitwright_exports pitwright_arguments
      pitwright-cli pitwright_ui)
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE -Og)
    endif()
  endforeach()
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
  include(cmake/Package.cmake)
endif()
