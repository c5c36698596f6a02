find_package(Threads REQUIRED)
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(lanes/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
  set_source_files_properties(lanes/avx512.cpp PROPERTIES COMPILE_OPTIONS "-mavx512f;-mfma")
else()
  list(FILTER sources EXCLUDE REGEX "/avx[0-9]+\\.cpp$")
endif()

add_library(kernel STATIC ${sources})
# The modular products in doubles depend on which operations are fused.
target_compile_options(kernel PRIVATE -ffp-contract=off)
target_include_directories(kernel PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(kernel SYSTEM PUBLIC ${FLINT_INCLUDE_DIR})
target_link_libraries(kernel PUBLIC ${FLINT_LIBRARY} ${GMP_LIBRARY} Threads::Threads)
