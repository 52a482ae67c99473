file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(core ${sources})
target_link_libraries(core PRIVATE chuan::core)
target_include_directories(core PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
# An enum's value with no name in bindings/names.hpp.
target_compile_options(core PRIVATE -Werror=switch)
set_target_properties(core PROPERTIES SUFFIX .mjs)

# The bindings only convert, so they are built for size.
target_compile_options(core PRIVATE -Oz)
# Embind needs this to work without RTTI.
target_compile_definitions(core PRIVATE EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
target_link_options(core PRIVATE
  -Oz
  # A large function gains nothing from moving into its one caller, and packs worse there.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20
  --bind
  # See bindings/type_names.cpp.
  -Wl,--wrap=siprintf
  -sMODULARIZE
  -sEXPORT_ES6
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  # No eval, so that the module runs under a content security policy.
  -sDYNAMIC_EXECUTION=0
  # api/instantiate.ts supplies the binary; nothing is fetched.
  -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
  # Room for the SIMD kernels.
  -sALLOW_TABLE_GROWTH
  -sALLOW_MEMORY_GROWTH
  -sINITIAL_MEMORY=2MB
  -sTOTAL_STACK=1MB
  -sMALLOC=emmalloc)

# See simd/kernels.cpp. A side module imports its memory and brings no runtime.
add_executable(simd simd/kernels.cpp)
set_target_properties(simd PROPERTIES SUFFIX .wasm)
target_compile_features(simd PRIVATE cxx_std_20)
target_include_directories(simd PRIVATE
  ${PROJECT_SOURCE_DIR}/core/include ${PROJECT_SOURCE_DIR}/core/src)
target_compile_options(simd PRIVATE -O3 -msimd128 -fPIC)
target_link_options(simd PRIVATE -O3 -sSIDE_MODULE=2
  -sEXPORTED_FUNCTIONS=_simd_filter,_simd_byte_prefixes,_simd_character_prefixes,_simd_measure,_simd_is_sound)

# See pack/unpack.cpp.
add_executable(unpack pack/unpack.cpp)
set_target_properties(unpack PROPERTIES SUFFIX .wasm)
target_compile_features(unpack PRIVATE cxx_std_20)
target_compile_options(unpack PRIVATE -Os -fPIC)
target_link_options(unpack PRIVATE -Os -sSIDE_MODULE=2 -sEXPORTED_FUNCTIONS=_unpack)
