find_package(PkgConfig REQUIRED)
pkg_check_modules(SINGULAR REQUIRED Singular)

# Singular's symbols stay undefined: the process that loads the module has them.
add_library(host INTERFACE)
target_include_directories(host SYSTEM INTERFACE ${SINGULAR_INCLUDE_DIRS})
target_compile_options(host INTERFACE ${SINGULAR_CFLAGS_OTHER})
target_link_libraries(host INTERFACE kernel)

# Only word-size polynomials and single terms are short enough for the code around them to count.
file(GLOB others CONFIGURE_DEPENDS */*.cpp)
set(tuned ${others})
set(hot "/(domains/over_words|request/plane|codec/(terms|term_lists|sparse_rows|outline))\\.cpp$")
list(FILTER tuned INCLUDE REGEX ${hot})
list(FILTER others EXCLUDE REGEX ${hot})
add_library(tuned OBJECT ${tuned})
add_library(adapter OBJECT ${others})
target_link_libraries(tuned PRIVATE host)
target_link_libraries(adapter PRIVATE host)
if(SUBRESGB_SANITIZE)
  # Optimising it would take longer than all its tests.
  target_compile_options(adapter PRIVATE -O0)
else()
  target_compile_options(adapter PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
set_target_properties(adapter PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${others})
  if(source MATCHES "/domains/[^/]*$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP domains)
  else()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP procedures)
  endif()
endforeach()

# Builds subresgb_kernel.so in a folder, beside a copy of the library.
function(add_singular_module target folder)
  add_library(${target} MODULE ${PROJECT_SOURCE_DIR}/singular_module/entry.cpp)
  # Of a template that several objects have, the linker keeps the first.
  target_link_libraries(${target} PRIVATE tuned kernel adapter host)
  set_target_properties(${target} PROPERTIES PREFIX "" SUFFIX .so OUTPUT_NAME subresgb_kernel
                                             LIBRARY_OUTPUT_DIRECTORY ${folder})
  configure_file(${PROJECT_SOURCE_DIR}/lib/subresgb.lib ${folder}/subresgb.lib COPYONLY)
endfunction()

add_singular_module(subresgb_kernel ${PROJECT_BINARY_DIR}/lib)
