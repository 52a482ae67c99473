include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(chuan_core STATIC ${sources})
if(EMSCRIPTEN)
  # Only the matching loops are hot. The rest is built for size.
  set(cold ${sources})
  list(FILTER cold EXCLUDE REGEX "/(compare|pattern|trace|filter|finder|place|utf8|utf8_check|detect)[.]cpp$")
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Oz)
endif()
if(EMSCRIPTEN)
  target_compile_options(chuan_core PUBLIC -flto)
  target_link_options(chuan_core PUBLIC -flto)
endif()
add_library(chuan::core ALIAS chuan_core)
set_target_properties(chuan_core PROPERTIES EXPORT_NAME core)
target_compile_features(chuan_core PUBLIC cxx_std_20)
target_include_directories(chuan_core PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/chuan)
write_basic_package_version_file(chuan-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS chuan_core EXPORT chuan)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT chuan NAMESPACE chuan:: FILE chuan-config.cmake DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/chuan-config-version.cmake DESTINATION ${package_dir})
