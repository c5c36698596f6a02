find_package(PkgConfig REQUIRED)
pkg_check_modules(SINGULAR REQUIRED Singular)

# Singular's symbols stay undefined: the process that loads the module has them.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/entry\\.cpp$")
add_library(adapter OBJECT ${sources})
target_include_directories(adapter SYSTEM PUBLIC ${SINGULAR_INCLUDE_DIRS})
target_compile_options(adapter PUBLIC ${SINGULAR_CFLAGS_OTHER})
target_link_libraries(adapter PUBLIC kernel)
# Only word-size polynomials are short enough for the code around them to count.
list(FILTER sources EXCLUDE REGEX "/(over_words|terms|plane)\\.cpp$")
set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

# Builds subresgb_kernel.so in a folder, beside a copy of the library.
function(add_singular_module target folder)
  add_library(${target} MODULE ${PROJECT_SOURCE_DIR}/singular_module/entry.cpp)
  target_link_libraries(${target} PRIVATE adapter)
  set_target_properties(${target} PROPERTIES PREFIX "" SUFFIX .so OUTPUT_NAME subresgb_kernel
                                             LIBRARY_OUTPUT_DIRECTORY ${folder})
  configure_file(${PROJECT_SOURCE_DIR}/lib/subresgb.lib ${folder}/subresgb.lib COPYONLY)
endfunction()

add_singular_module(subresgb_kernel ${PROJECT_BINARY_DIR}/lib)
