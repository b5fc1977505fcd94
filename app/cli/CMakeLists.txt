file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(pitwright-cli ${sources})
target_link_libraries(pitwright-cli PRIVATE pitwright_arguments fmt::fmt nlohmann_json::nlohmann_json
  ${CMAKE_DL_LIBS})
