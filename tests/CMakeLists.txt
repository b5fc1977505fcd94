find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)
find_path(LEMON_INCLUDE_DIR lemon/preflow.h REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
# Debian's ezdxf belongs to Debian's Python, which may not be the first on the path.
find_program(PITWRIGHT_PYTHON python3 HINTS /usr/bin REQUIRED)
set(PITWRIGHT_PUBLIC_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH
  "Public block models; the tests that need them skip where this is absent")

add_library(pitwright_judges INTERFACE)
target_include_directories(pitwright_judges SYSTEM INTERFACE ${LEMON_INCLUDE_DIR})
target_link_libraries(pitwright_judges INTERFACE ${LEMON_LIBRARY} ${GLPK_LIBRARY})
# LEMON copies nodes before it fills them in.
target_compile_options(pitwright_judges INTERFACE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(pitwright_test_support STATIC ${support})
target_link_libraries(pitwright_test_support
  PUBLIC Pitwright::core Qt6::Test fmt::fmt TBB::tbb nlohmann_json::nlohmann_json
  PRIVATE pitwright_judges)
target_compile_definitions(pitwright_test_support
  PUBLIC QT_NO_KEYWORDS
  PRIVATE
    PITWRIGHT_SOURCE="${PROJECT_SOURCE_DIR}"
    PITWRIGHT_PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    PITWRIGHT_PUBLIC_DATA="${PITWRIGHT_PUBLIC_DATA}")
# The tests' own code takes longer to optimise than to run.
target_compile_options(pitwright_test_support PUBLIC $<IF:$<BOOL:${PITWRIGHT_QUICK_BUILD}>,-Og,-O1>)

add_custom_target(core_tests)

# Each file that matches PATTERN is a program, and a test named for its path.
function(pitwright_tests pattern)
  cmake_parse_arguments(TEST "" "" "LINKS;NEEDS;LAUNCHER" ${ARGN})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${pattern})
  foreach(file IN LISTS files)
    cmake_path(GET file STEM program)
    add_executable(${program} ${file})
    set_target_properties(${program} PROPERTIES
      AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${program} PRIVATE pitwright_test_support ${TEST_LINKS})
    # These headers take longer to compile than most tests, so the first program does it for all.
    if(first_program)
      target_precompile_headers(${program} REUSE_FROM ${first_program})
    else()
      set(first_program ${program})
      target_precompile_headers(${program} PRIVATE <QTest> <fmt/format.h> <nlohmann/json.hpp>
        <filesystem> <mutex> <set> <span>)
    endif()
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${program}_autogen/mocs_compilation.cpp
      PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
    if(TEST_NEEDS)
      add_dependencies(${program} ${TEST_NEEDS})
    endif()
    if(file MATCHES "^(core|fuzz)/")
      add_dependencies(core_tests ${program})
    endif()
    string(REPLACE "_test.cpp" "" name ${file})
    add_test(NAME ${name} COMMAND ${TEST_LAUNCHER} $<TARGET_FILE:${program}>)
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

pitwright_tests(core/*_test.cpp)
add_dependencies(exports_test pitwright-cli)
# With its entry point, so that the fuzzer is compiled and linted along with the rest.
add_library(pitwright_fuzz_targets STATIC fuzz/containers.cpp fuzz/fuzz_readers.cpp
  fuzz/readers.cpp)
target_link_libraries(pitwright_fuzz_targets PUBLIC Pitwright::core PRIVATE PitwrightCodecs::all)
pitwright_tests(fuzz/*_test.cpp LINKS pitwright_fuzz_targets)
pitwright_tests(app/cli/*_test.cpp LINKS Qt6::Network NEEDS pitwright-cli)

if(PITWRIGHT_DESKTOP)
  find_program(XVFB_RUN xvfb-run REQUIRED)
  set(on_screen ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=xcb
    ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1600x1000x24 -noreset")
  add_library(pitwright_window_driver STATIC ui/window_driver.cpp)
  target_link_libraries(pitwright_window_driver PUBLIC pitwright_test_support pitwright_ui)
  pitwright_tests(ui/*_test.cpp LINKS pitwright_window_driver NEEDS pitwright-cli LAUNCHER ${on_screen})
  add_test(NAME ui/window/reach_on_hidpi COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=xcb QT_SCALE_FACTOR=2
    ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 2732x1536x24 -noreset"
    $<TARGET_FILE:reach_test> nothingIsClippedAndTabReachesAll:dark)
  add_executable(live_tuning_benchmark benchmarks/window/live_tuning_benchmark.cpp)
  target_link_libraries(live_tuning_benchmark PRIVATE pitwright_arguments pitwright_ui Qt6::OpenGLWidgets fmt::fmt)
  pitwright_tests(app/desktop/*_test.cpp LINKS Qt6::Gui NEEDS pitwright LAUNCHER ${on_screen})
endif()

file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp)
foreach(file IN LISTS benchmarks)
  cmake_path(GET file STEM program)
  add_executable(${program} ${file})
  target_link_libraries(${program} PRIVATE Pitwright::core fmt::fmt pitwright_judges)
endforeach()

# These trade files with other programs' readers and writers.
file(GLOB exchanges CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} app/cli/design/*_test.py
  app/cli/exports/*_test.py app/cli/forms/*_test.py app/cli/study/*_test.py
  app/cli/vendors/*_test.py)
foreach(file IN LISTS exchanges)
  string(REPLACE "_test.py" "" name ${file})
  add_test(NAME ${name} COMMAND ${PITWRIGHT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${file})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT
      "PITWRIGHT_CLI=$<TARGET_FILE:pitwright-cli>;PITWRIGHT_PUBLIC_DATA=${PITWRIGHT_PUBLIC_DATA}")
endforeach()

add_test(NAME layers COMMAND ${PITWRIGHT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/cmake/layers_test.py)
add_test(NAME install COMMAND ${PITWRIGHT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/install/install_test.py)
add_test(NAME releases COMMAND ${PITWRIGHT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/releases/releases_test.py)
set_tests_properties(install releases PROPERTIES ENVIRONMENT PITWRIGHT_BUILD=${PROJECT_BINARY_DIR})

# The test builds these against what is installed. Here they are only named, so that they are linted.
file(GLOB frozen_clients CONFIGURE_DEPENDS releases/*/library/*.cpp)
add_library(pitwright_frozen_clients OBJECT EXCLUDE_FROM_ALL ${frozen_clients})
set_target_properties(pitwright_frozen_clients PROPERTIES UNITY_BUILD OFF)
target_link_libraries(pitwright_frozen_clients PRIVATE Pitwright::core)
