find_package(Threads REQUIRED)
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
# Arb is part of FLINT 3, and a library of its own before.
set(arb "")
if(NOT EXISTS ${FLINT_INCLUDE_DIR}/flint/arb.h)
  find_path(ARB_INCLUDE_DIR arb.h PATH_SUFFIXES arb flint-arb REQUIRED)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  set(arb ${ARB_LIBRARY})
endif()

# Code that only includes the kernel need not wait until that is compiled.
add_library(kernel_headers INTERFACE)
target_compile_features(kernel_headers INTERFACE cxx_std_20)
# The modular products in doubles depend on which operations are fused.
target_compile_options(kernel_headers INTERFACE -ffp-contract=off)
target_include_directories(kernel_headers INTERFACE ${PROJECT_SOURCE_DIR})
target_include_directories(kernel_headers SYSTEM INTERFACE ${FLINT_INCLUDE_DIR} ${ARB_INCLUDE_DIR})
target_link_libraries(kernel_headers INTERFACE ${arb} ${FLINT_LIBRARY} ${GMP_LIBRARY} Threads::Threads)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(lanes/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
  set_source_files_properties(lanes/avx512.cpp PROPERTIES COMPILE_OPTIONS "-mavx512f;-mfma")
else()
  list(FILTER sources EXCLUDE REGEX "/avx[0-9]+\\.cpp$")
endif()
add_library(kernel OBJECT ${sources})
target_link_libraries(kernel PUBLIC kernel_headers)

# The library behind subresgb.h. The module has no use for it, so it is built on demand.
add_library(subresgb STATIC EXCLUDE_FROM_ALL subresgb.cpp)
target_link_libraries(subresgb PRIVATE kernel PUBLIC kernel_headers)
