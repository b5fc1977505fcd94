if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    # Designated initialisers leave fields at their defaults on purpose.
    -Wno-missing-field-initializers
    # GCC 12 sees an overlap in every "text" + std::string (its bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # Fused multiply-add would make results differ between processors.
    -ffp-contract=off
    $<$<BOOL:${PITWRIGHT_WERROR}>:-Werror>)
endif()
