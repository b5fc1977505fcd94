include(${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)

pitwright_layer(support)
pitwright_layer(closure USES support)
pitwright_layer(selection USES support closure)
pitwright_layer(model USES support closure)
pitwright_layer(economics USES support closure model)
pitwright_layer(slopes USES support model)
pitwright_layer(pit USES support closure model economics slopes)
pitwright_layer(planning USES support closure selection model economics slopes pit)
pitwright_layer(io USES support closure selection model economics pit planning)
pitwright_layer(project USES support closure selection model economics slopes pit planning io)
pitwright_layer(exports USES support closure selection model economics slopes pit planning io project)

set_source_files_properties(support/runtime.cpp PROPERTIES
  COMPILE_DEFINITIONS PITWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(pitwright_model PRIVATE Eigen3::Eigen)
target_link_libraries(pitwright_economics PRIVATE muparser::muparser)
# The installed smooth_ring.h includes Eigen.
target_link_libraries(pitwright_pit PUBLIC Eigen3::Eigen)
target_link_libraries(pitwright_io PRIVATE Eigen3::Eigen ZLIB::ZLIB nlohmann_json::nlohmann_json)
target_compile_definitions(pitwright_io PRIVATE ZLIB_CONST)

target_link_libraries(pitwright_project PRIVATE nlohmann_json::nlohmann_json)
target_link_libraries(pitwright_exports PRIVATE nlohmann_json::nlohmann_json)

target_link_libraries(pitwright_io PRIVATE ${CMAKE_DL_LIBS})

add_library(pitwright_core INTERFACE)
add_library(Pitwright::core ALIAS pitwright_core)
set_target_properties(pitwright_core PROPERTIES EXPORT_NAME core)
target_link_libraries(pitwright_core INTERFACE pitwright_exports)

if(PITWRIGHT_GDAL)
  file(GLOB gdal_sources CONFIGURE_DEPENDS gdal/*.cpp)
  add_library(pitwright_gdal MODULE ${gdal_sources})
  target_include_directories(pitwright_gdal PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(pitwright_gdal PRIVATE GDAL::GDAL)
  set_target_properties(pitwright_gdal PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/pitwright)
  add_dependencies(pitwright_core pitwright_gdal)
  if(NOT PROJECT_IS_TOP_LEVEL)
    target_link_options(pitwright_core INTERFACE LINKER:-rpath,$<TARGET_FILE_DIR:pitwright_gdal>)
  endif()
endif()
