# The window's own PDF writer, as a module that pitwright-cli loads. The core's libraries are not
# built for a shared object, so the few of their files that it needs are compiled again.
set(shared_sources
  core/io/reports/report_document.cpp
  core/support/doubt.cpp
  core/support/error.cpp
  core/support/letters.cpp
  core/support/setting_mentions.cpp
  core/support/text.cpp
  ui/charts/figure_painter.cpp
  ui/steps/export/report_pdf.cpp)
list(TRANSFORM shared_sources PREPEND ${PROJECT_SOURCE_DIR}/)

add_library(pitwright_pdf MODULE pdf_module.cpp ${shared_sources})
target_include_directories(pitwright_pdf PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(pitwright_pdf PRIVATE QT_NO_KEYWORDS)
target_link_libraries(pitwright_pdf PRIVATE Qt6::Gui fmt::fmt)
# So that a file which is missing from that list fails the build, and not a user's export.
target_link_options(pitwright_pdf PRIVATE LINKER:--no-undefined)
set_target_properties(pitwright_pdf PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden
  UNITY_BUILD_BATCH_SIZE 0 LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/pitwright)
add_dependencies(pitwright-cli pitwright_pdf)
