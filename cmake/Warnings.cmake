if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    # Designated initialisers leave fields at their defaults on purpose.
    -Wno-missing-field-initializers
    # Fused multiply-add would make results differ between processors.
    -ffp-contract=off
    $<$<BOOL:${PITWRIGHT_WERROR}>:-Werror>)
endif()
