find_package(PkgConfig REQUIRED)
pkg_check_modules(SINGULAR REQUIRED Singular)

# Singular's symbols stay undefined: the process that loads the module has them.
add_library(host INTERFACE)
target_include_directories(host SYSTEM INTERFACE ${SINGULAR_INCLUDE_DIRS})
target_compile_options(host INTERFACE ${SINGULAR_CFLAGS_OTHER})
target_link_libraries(host INTERFACE kernel_headers)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_library(adapter OBJECT ${sources})
target_link_libraries(adapter PRIVATE host)
if(SUBRESGB_SANITIZE)
  # Optimising it would take longer than all its tests.
  target_compile_options(adapter PRIVATE -O0)
endif()

# Builds subresgb_kernel.so in a folder, beside copies of the files in lib.
function(add_singular_module target folder)
  add_library(${target} MODULE ${PROJECT_SOURCE_DIR}/singular_module/entry.cpp)
  target_link_libraries(${target} PRIVATE kernel adapter host)
  set_target_properties(${target} PROPERTIES PREFIX "" SUFFIX .so OUTPUT_NAME subresgb_kernel
                                             LIBRARY_OUTPUT_DIRECTORY ${folder})
  foreach(file subresgb.lib subresgb_sage.lib subresgb.py)
    configure_file(${PROJECT_SOURCE_DIR}/lib/${file} ${folder}/${file} COPYONLY)
  endforeach()
endfunction()

add_singular_module(subresgb_kernel ${PROJECT_BINARY_DIR}/lib)
