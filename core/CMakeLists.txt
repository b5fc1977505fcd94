include(${PROJECT_SOURCE_DIR}/cmake/Layers.cmake)

pitwright_layer(support)
pitwright_layer(closure USES support)
pitwright_layer(selection USES support closure)
pitwright_layer(geometry USES support)
pitwright_layer(model USES support closure geometry)
pitwright_layer(economics USES support closure geometry model)
pitwright_layer(slopes USES support geometry model)

set(up_to_slopes support closure geometry model economics slopes)
pitwright_layer(proof USES ${up_to_slopes})
pitwright_layer(solver USES ${up_to_slopes} proof)
pitwright_layer(pit USES ${up_to_slopes} proof solver)
pitwright_layer(width USES ${up_to_slopes} solver)
pitwright_layer(design USES ${up_to_slopes} pit)
pitwright_layer(finance USES support)
pitwright_layer(shells USES ${up_to_slopes} pit finance)
pitwright_layer(schedule USES support closure model)
pitwright_layer(operations USES ${up_to_slopes} selection pit)
pitwright_layer(io USES support closure selection geometry model economics pit schedule)

set(up_to_io ${up_to_slopes} selection proof solver pit width design shells schedule
  operations finance io)
pitwright_layer(project USES ${up_to_io})
pitwright_layer(exports USES ${up_to_io} project)

set_source_files_properties(support/runtime.cpp PROPERTIES
  COMPILE_DEFINITIONS PITWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(pitwright_economics PRIVATE muparser::muparser)
# So that square roots are taken many at a time.
target_compile_options(pitwright_design PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
# The installed smooth_ring.h includes Eigen.
target_link_libraries(pitwright_geometry PUBLIC Eigen3::Eigen)
target_link_libraries(pitwright_geometry PRIVATE PitwrightClipper::clipper)
target_link_libraries(pitwright_io PRIVATE ZLIB::ZLIB PitwrightCodecs::all nlohmann_json::nlohmann_json)
target_compile_definitions(pitwright_io PRIVATE ZLIB_CONST)

target_link_libraries(pitwright_project PRIVATE nlohmann_json::nlohmann_json)
target_link_libraries(pitwright_exports PRIVATE nlohmann_json::nlohmann_json)

target_link_libraries(pitwright_io PRIVATE ${CMAKE_DL_LIBS})

# Released as one library, and as part of what Pitwright::io brings with it.
add_library(pitwright_planning INTERFACE)
set_target_properties(pitwright_planning PROPERTIES EXPORT_NAME planning)
target_link_libraries(pitwright_planning
  INTERFACE pitwright_shells pitwright_schedule pitwright_operations)
target_link_libraries(pitwright_io INTERFACE pitwright_planning)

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
