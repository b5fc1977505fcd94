set(vtk_modules CommonCore CommonDataModel RenderingCore RenderingOpenGL2)
# Without a list of components, VTK looks for the Qt 5 that Debian built its own widget against.
find_package(VTK 9.1 REQUIRED COMPONENTS ${vtk_modules})

# Each folder may include core and the folders before it. Only the viewport knows VTK.
set(folders_before core)
foreach(folder widgets document forms charts scene viewport steps window)
  set(libraries WITH_QT)
  if(folder STREQUAL viewport)
    list(APPEND libraries WITH_VTK)
  endif()
  pitwright_check_includes(${PROJECT_SOURCE_DIR} ui/${folder} ${libraries} USES ${folders_before})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.h ${folder}/*.cpp)
  list(APPEND sources ${files})
  list(APPEND folders_before ui/${folder})
endforeach()

add_library(pitwright_ui STATIC ${sources})
set_target_properties(pitwright_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(pitwright_ui PUBLIC QT_NO_KEYWORDS)
# The window looks for its samples and its manual where they would be installed.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/pitwright)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/sample_deposits
  ${PROJECT_BINARY_DIR}/share/pitwright/sample_deposits SYMBOLIC)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/doc/pitwright)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/doc/pitwright/docs SYMBOLIC)
target_link_libraries(pitwright_ui
  PUBLIC Pitwright::core Qt6::Widgets
  PRIVATE Eigen3::Eigen fmt::fmt Qt6::OpenGLWidgets ${VTK_LIBRARIES})
# Without this, VTK's factories make objects that draw nothing.
vtk_module_autoinit(TARGETS pitwright_ui MODULES ${VTK_LIBRARIES})
qt_add_resources(pitwright_ui icons PREFIX / BASE ../resources FILES ../resources/pitwright.png)
