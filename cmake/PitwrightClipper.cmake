# Clipper 6 has no CMake package. The installed package includes this too.
find_library(PITWRIGHT_CLIPPER_LIBRARY polyclipping REQUIRED)
find_path(PITWRIGHT_CLIPPER_HEADERS polyclipping/clipper.hpp REQUIRED)

if(NOT TARGET PitwrightClipper::clipper)
  add_library(PitwrightClipper::clipper INTERFACE IMPORTED)
  target_link_libraries(PitwrightClipper::clipper INTERFACE ${PITWRIGHT_CLIPPER_LIBRARY})
  target_include_directories(PitwrightClipper::clipper INTERFACE ${PITWRIGHT_CLIPPER_HEADERS})
endif()
