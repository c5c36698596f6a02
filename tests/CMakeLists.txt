find_package(GTest REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS kernel/*.cpp)
add_executable(kernel_tests ${sources})
target_link_libraries(kernel_tests PRIVATE subresgb GTest::gtest_main)
include(GoogleTest)
gtest_discover_tests(kernel_tests TEST_PREFIX kernel. DISCOVERY_MODE PRE_TEST)

add_executable(example ${PROJECT_SOURCE_DIR}/doc/example.cpp)
target_link_libraries(example PRIVATE subresgb)
add_test(NAME kernel.example COMMAND example)
set_tests_properties(kernel.example PROPERTIES PASS_REGULAR_EXPRESSION
  "^2 elements; the first has degree 4\nthe resultant has 3 terms\n\\(-1.932, -0.518\\)\n.*\\(1.932, 0.518\\)\nthe circle is a cycle with [0-9]+ edges\n$")

add_executable(bench_kernels bench/kernels.cpp)
target_link_libraries(bench_kernels PRIVATE kernel)

# As one target, these are built side by side.
add_custom_target(tested_code)
add_dependencies(tested_code kernel_tests example)

if(NOT SUBRESGB_MODULE)
  return()
endif()
add_dependencies(tested_code subresgb_kernel)

find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
add_singular_module(foreign_module ${CMAKE_CURRENT_BINARY_DIR}/foreign)
target_compile_definitions(foreign_module PRIVATE "SUBRESGB_VERSION_OFFSET=(-100)")

set(SUBRESGB_CASES ${PROJECT_SOURCE_DIR}/../shared/cases CACHE PATH "Optional outside cases")
set(support ${CMAKE_CURRENT_SOURCE_DIR}/singular/support)
function(add_python_test name program)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${program} ${ARGN})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
    "SINGULARPATH=${PROJECT_BINARY_DIR}/lib:${support};SUBRESGB_BUILD=${PROJECT_BINARY_DIR};SUBRESGB_CASES=${SUBRESGB_CASES}")
endfunction()

file(GLOB scripts CONFIGURE_DEPENDS singular/*.sing singular/reports/*.sing)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_python_test(singular.${name} run_singular.py --memory 2048 ${script})
endforeach()

# The script above ran on the best instruction set.
foreach(isa portable avx2)
  add_python_test(singular.prime_fields.${isa} run_singular.py --isa ${isa}
                  ${CMAKE_CURRENT_SOURCE_DIR}/singular/prime_fields.sing)
endforeach()

foreach(shard 1 2 3 4)
  add_python_test(rings.${shard} rings/all_rings.py --shard ${shard}/4 --timeout 60)
endforeach()

add_python_test(manual_table rings/manual_table.py)

# Curves from other projects' test suites, which are not part of this one.
file(GLOB cases ${SUBRESGB_CASES}/public/*.sing)
# Its answer takes a quarter of an hour, and 6 GB.
list(FILTER cases EXCLUDE REGEX trinomials-degree-108)
foreach(case ${cases})
  get_filename_component(name ${case} NAME_WE)
  add_python_test(public.${name} run_singular.py ${case} ${support}/verify_case.sing)
endforeach()
if(EXISTS ${SUBRESGB_CASES}/public/curves.lib)
  add_python_test(public.curves run_singular.py ${support}/verify_curves.sing)
endif()

foreach(suite Runner Library Host Pictures Show Manual Leaks Interrupt Install.test_package Install.test_clone)
  add_python_test(session.${suite} session.py ${suite})
endforeach()
# While the package is installed, no test could miss the module.
set_tests_properties(session.Install.test_package PROPERTIES RUN_SERIAL ON)
add_python_test(layers layers.py)
