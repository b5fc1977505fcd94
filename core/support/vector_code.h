#pragma once

// Marks a function whose loops are compiled twice, for any x86-64 and for AVX2. The loader picks
// one, so the build stays portable. That choice is made before the thread sanitizer is ready.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define PITWRIGHT_VECTOR_CODE __attribute__((target_clones("avx2", "default")))
#else
#define PITWRIGHT_VECTOR_CODE
#endif
