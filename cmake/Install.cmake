# An installation has all files in one folder of the prefix. A conda environment and the Debian
# package get them where Singular and Python look by themselves.
set(libraries lib/subresgb.lib lib/subresgb_sage.lib)
set(folder lib/subresgb)
install(TARGETS subresgb_kernel DESTINATION ${folder} COMPONENT prefix)
install(FILES ${libraries} lib/subresgb.py DESTINATION ${folder} COMPONENT prefix)
install(DIRECTORY doc DESTINATION share/doc/subresgb COMPONENT prefix)
install(FILES README.md DESTINATION share/doc/subresgb COMPONENT prefix)
install(CODE "
  get_filename_component(path \"\${CMAKE_INSTALL_PREFIX}/${folder}\" ABSOLUTE)
  message(STATUS \"To use subresgb: export SINGULARPATH=\${path}\")" COMPONENT prefix)

set(environment COMPONENT environment EXCLUDE_FROM_ALL)
install(TARGETS subresgb_kernel DESTINATION lib/singular/MOD ${environment})
install(FILES ${libraries} DESTINATION share/singular/LIB ${environment})
install(DIRECTORY doc DESTINATION share/doc/subresgb ${environment})
install(FILES README.md DESTINATION share/doc/subresgb ${environment})
install(CODE "
  execute_process(COMMAND \"\${CMAKE_INSTALL_PREFIX}/bin/python3\" -c
                  \"import sysconfig; print(sysconfig.get_path('purelib'), end='')\" OUTPUT_VARIABLE site)
  if(site)
    file(INSTALL \"${PROJECT_SOURCE_DIR}/lib/subresgb.py\" DESTINATION \"\${site}\")
  endif()" ${environment})

set(package COMPONENT package EXCLUDE_FROM_ALL)
install(TARGETS subresgb_kernel DESTINATION libexec/${CMAKE_LIBRARY_ARCHITECTURE}/singular/MOD
        ${package})
install(FILES lib/subresgb.lib DESTINATION share/singular/LIB ${package})
install(DIRECTORY doc DESTINATION share/doc/subresgb ${package})
install(FILES README.md DESTINATION share/doc/subresgb ${package})

# The module fits one upstream version of Singular, whatever Debian's revision of it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS singular-ui singular-modules singular-data)
execute_process(COMMAND dpkg-query -W "-f=\${Version}" libsingular4-dev
                OUTPUT_VARIABLE singular_version ERROR_QUIET)
if(singular_version MATCHES "^(.+)-[^-]+$")
  list(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS "singular-ui (>= ${CMAKE_MATCH_1}-0~)"
       "singular-ui (<< ${CMAKE_MATCH_1}.0-0)")
  list(REMOVE_AT CPACK_DEBIAN_PACKAGE_DEPENDS 0)
endif()
list(JOIN CPACK_DEBIAN_PACKAGE_DEPENDS ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

set(CPACK_GENERATOR DEB)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};subresgb;package;/")
set(CPACK_PACKAGE_CONTACT "The subresgb project")
set(CPACK_PACKAGE_DESCRIPTION "A module and a library for Singular that solve bivariate systems by
subresultants and dynamic evaluation.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
# `help` needs the index of Singular's manual.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS singular-doc)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
