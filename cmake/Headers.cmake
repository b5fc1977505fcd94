# Reads installed_headers.txt, and makes a header at each path that has moved. Sets:
#   PITWRIGHT_HEADERS             those that are installed from the tree
#   PITWRIGHT_MOVED_HEADERS       those that are made
#   PITWRIGHT_MOVED_HEADERS_ROOT  the folder that they are made in
set(header_list ${CMAKE_CURRENT_LIST_DIR}/installed_headers.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header_list})
file(STRINGS ${header_list} PITWRIGHT_HEADERS REGEX "^core/[^:]*$")
file(STRINGS ${header_list} moves REGEX "^core/.*:")

set(PITWRIGHT_MOVED_HEADERS "")
set(PITWRIGHT_MOVED_HEADERS_ROOT ${PROJECT_BINARY_DIR}/moved_headers)
foreach(move IN LISTS moves)
  string(REGEX MATCHALL "[^: ]+" new_paths "${move}")
  list(POP_FRONT new_paths old_path)
  set(includes "")
  foreach(new_path IN LISTS new_paths)
    string(APPEND includes "#include \"${new_path}\"\n")
  endforeach()
  file(CONFIGURE OUTPUT ${PITWRIGHT_MOVED_HEADERS_ROOT}/${old_path} CONTENT
    "#pragma once\n\n// This path is kept for programs that were written against it.\n${includes}")
  list(APPEND PITWRIGHT_MOVED_HEADERS ${old_path})
endforeach()
