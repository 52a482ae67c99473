file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(core ${sources})
target_link_libraries(core PRIVATE chuan::core)
set_target_properties(core PROPERTIES SUFFIX .mjs)

# The bindings only convert, so they are built for size.
target_compile_options(core PRIVATE -Oz)
target_link_options(core PRIVATE
  --bind
  -sMODULARIZE
  -sEXPORT_ES6
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  # No eval, so that the module runs under a content security policy.
  -sDYNAMIC_EXECUTION=0
  # api/instantiate.ts supplies the binary; nothing is fetched.
  -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
  -sALLOW_MEMORY_GROWTH
  -sINITIAL_MEMORY=2MB
  -sTOTAL_STACK=1MB
  -sMALLOC=emmalloc)
