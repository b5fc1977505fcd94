include(${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)

pitwright_layer(support)
pitwright_layer(closure USES support)
pitwright_layer(selection USES support closure)
pitwright_layer(model USES support closure)
pitwright_layer(economics USES support closure model)
pitwright_layer(slopes USES support model)
pitwright_layer(pit USES support closure model economics slopes)
pitwright_layer(io USES support closure selection model pit)
pitwright_layer(project USES support closure selection model economics slopes pit io)

set_source_files_properties(support/runtime.cpp PROPERTIES
  COMPILE_DEFINITIONS PITWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(pitwright_pit PRIVATE Eigen3::Eigen)
target_link_libraries(pitwright_io PRIVATE ZLIB::ZLIB nlohmann_json::nlohmann_json)
target_compile_definitions(pitwright_io PRIVATE ZLIB_CONST)

add_library(pitwright_core INTERFACE)
add_library(Pitwright::core ALIAS pitwright_core)
target_link_libraries(pitwright_core INTERFACE pitwright_project)
