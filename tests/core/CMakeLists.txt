find_package(Catch2 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(core_tests ${sources})
target_include_directories(core_tests PRIVATE . ${PROJECT_SOURCE_DIR}/core)
target_link_libraries(core_tests PRIVATE chuan::core)
if(Catch2_VERSION VERSION_LESS 3)
  target_sources(core_tests PRIVATE catch2_main.cpp)
  target_link_libraries(core_tests PRIVATE Catch2::Catch2)
  # Catch2's own code compiles several times faster unoptimised.
  set_source_files_properties(catch2_main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-g0")
else()
  target_link_libraries(core_tests PRIVATE Catch2::Catch2WithMain)
endif()

include(Catch)
catch_discover_tests(core_tests)

add_test(NAME "an outside project links the installed chuan::core"
  COMMAND ${CMAKE_COMMAND}
    -DBUILD_DIR=${PROJECT_BINARY_DIR}
    -DCOMPILER=${CMAKE_CXX_COMPILER}
    -DSANITIZE=${CHUAN_SANITIZE}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/consumer/install_and_run.cmake)
