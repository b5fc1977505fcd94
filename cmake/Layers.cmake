include(${CMAKE_CURRENT_LIST_DIR}/CheckIncludes.cmake)

# pitwright_layer(NAME [USES layer...])
#
# Makes the files in core/NAME a library, which may include only the layers that it uses.
function(pitwright_layer name)
  cmake_parse_arguments(LAYER "" "" "USES" ${ARGN})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${name}/*.h ${name}/*.cpp)
  add_library(pitwright_${name} STATIC ${files})
  set_target_properties(pitwright_${name} PROPERTIES EXPORT_NAME ${name})
  set_property(GLOBAL APPEND PROPERTY PITWRIGHT_LAYERS pitwright_${name})
  target_compile_features(pitwright_${name} PUBLIC cxx_std_20)
  target_include_directories(pitwright_${name}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    INTERFACE $<BUILD_INTERFACE:${PITWRIGHT_MOVED_HEADERS_ROOT}>)
  target_link_libraries(pitwright_${name} PRIVATE fmt::fmt TBB::tbb)
  foreach(used IN LISTS LAYER_USES)
    target_link_libraries(pitwright_${name} PUBLIC pitwright_${used})
  endforeach()

  list(TRANSFORM LAYER_USES PREPEND core/)
  pitwright_check_includes(${PROJECT_SOURCE_DIR} core/${name} USES ${LAYER_USES})
endfunction()
