# An installation has both files in one folder of the prefix. The Debian package puts them where
# Singular looks by itself.
set(folder lib/subresgb)
install(TARGETS subresgb_kernel DESTINATION ${folder} COMPONENT prefix)
install(FILES lib/subresgb.lib DESTINATION ${folder} COMPONENT prefix)
install(DIRECTORY doc DESTINATION share/doc/subresgb COMPONENT prefix)
install(FILES README.md DESTINATION share/doc/subresgb COMPONENT prefix)
install(CODE "
  get_filename_component(path \"\${CMAKE_INSTALL_PREFIX}/${folder}\" ABSOLUTE)
  message(STATUS \"To use subresgb: export SINGULARPATH=\${path}\")" COMPONENT prefix)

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
