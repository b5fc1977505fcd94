add_library(pitwright_arguments STATIC command_line.cpp pit_arguments.cpp setting_flags.cpp study_arguments.cpp)
target_link_libraries(pitwright_arguments PUBLIC Pitwright::core PRIVATE CLI11::CLI11 fmt::fmt)
