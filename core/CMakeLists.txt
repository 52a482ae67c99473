include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The files named after the library are built for speed. They get a target of their own, because
# em++ does not let a later -O3 undo -Oz.
function(build_for_size_but library)
  add_library(${library}_fast OBJECT ${ARGN})
  unite_by_folder(${library}_fast)
  target_compile_features(${library}_fast PRIVATE cxx_std_20)
  target_include_directories(${library}_fast PRIVATE include)
  target_compile_options(${library}_fast PRIVATE -O3 -flto)
  get_target_property(rest ${library} SOURCES)
  list(REMOVE_ITEM rest ${ARGN})
  set_property(TARGET ${library} PROPERTY SOURCES ${rest} $<TARGET_OBJECTS:${library}_fast>)
  target_compile_options(${library} PRIVATE -Oz)
endfunction()

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS src/*.cpp)
list(FILTER sources EXCLUDE REGEX ^src/code/)
add_library(chuan_core STATIC ${sources})
unite_by_folder(chuan_core)
# So that src/match/dispatch.cpp does not compile with a case missing, in any build.
set_source_files_properties(src/match/dispatch.cpp PROPERTIES
  COMPILE_FLAGS $<IF:$<CXX_COMPILER_ID:MSVC>,/we4062,-Werror=switch>)
if(EMSCRIPTEN)
  # The files with a loop that runs for every character of a long text. The rest is built for size.
  file(GLOB algorithms RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} src/match/algorithms/*.cpp)
  set(built_for_speed
    ${algorithms}
    src/files/damage.cpp
    src/files/fasta_reader.cpp
    src/files/utf8_check.cpp
    src/kernels.cpp
    src/match/compare.cpp
    src/match/match_counts.cpp
    src/match/matcher.cpp
    src/match/replay.cpp
    src/search/fasta.cpp
    src/search/finder.cpp
    src/search/letter_case.cpp
    src/search/place.cpp
    src/search/scanner.cpp
    src/search/stream_counts.cpp
    src/utf8.cpp
    src/virus/detect.cpp
    src/virus/reading.cpp
    src/virus/row.cpp)
  build_for_size_but(chuan_core ${built_for_speed})
  target_compile_options(chuan_core PUBLIC -flto)
  target_link_options(chuan_core PUBLIC -flto)
endif()
add_library(chuan::core ALIAS chuan_core)
set_target_properties(chuan_core PROPERTIES EXPORT_NAME core)
target_compile_features(chuan_core PUBLIC cxx_std_20)
target_include_directories(chuan_core PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The code checker is a library of its own, so that no other program carries it.
file(GLOB_RECURSE code_sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS src/code/*.cpp)
add_library(chuan_code STATIC ${code_sources})
unite_by_folder(chuan_code)
target_link_libraries(chuan_code PUBLIC chuan_core)
if(EMSCRIPTEN)
  # The machine, and what runs once for each input tried.
  file(GLOB_RECURSE machine RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} src/code/run/*.cpp)
  build_for_size_but(chuan_code ${machine}
    src/code/judge/answers.cpp src/code/judge/harness.cpp src/code/judge/meaning.cpp
    src/code/judge/outcome.cpp)
endif()
add_library(chuan::code ALIAS chuan_code)
set_target_properties(chuan_code PROPERTIES EXPORT_NAME code)

# What docs/api.md calls the API.
set(api_headers
  result text text_error utf8
  arrays/array arrays/packed arrays/row_length arrays/sparse arrays/transpose
  code/check code/limits code/recording code/report
  lists/evaluate
  match/algorithms match/borders match/compare match/pattern match/problem match/run match/tables
  match/trace
  search/scanner
  strings/evaluate strings/operations strings/picture strings/string strings/structures
  virus/detect virus/readers virus/screening
  worksheet/record)
# Internal, but programs may have come to include them. Add none: a new internal header goes in src/.
set(kept_headers
  characters random words
  arrays/notation arrays/sparse_reader
  files/encoding_guess files/format files/utf8_check
  match/example match/growth match/loops match/table_loop
  practice/bugs practice/diagnose practice/questions
  search/filter search/finder search/place search/probes search/sample search/stream_counts
  worksheet/syntax)
foreach(header IN LISTS api_headers kept_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES include/chuan/${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/chuan/${folder})
endforeach()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/chuan)
write_basic_package_version_file(chuan-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS chuan_core chuan_code EXPORT chuan)
install(EXPORT chuan NAMESPACE chuan:: FILE chuan-config.cmake DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/chuan-config-version.cmake DESTINATION ${package_dir})
