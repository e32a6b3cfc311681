# Precompiles the standard headers, with the options of each mode in which a submission is built.
add_custom_target(coinflip_prelude ALL)
foreach(mode counted sanitized)
    set(prelude ${COINFLIP_RESOURCES}/prelude/${mode}.hpp)
    configure_file(${CMAKE_CURRENT_LIST_DIR}/prelude.hpp ${prelude} COPYONLY)
    add_custom_command(OUTPUT ${prelude}.gch
        COMMAND ${toolchain_compiler} ${toolchain_compile_flags} ${${mode}_flags} ${prelude_flags} -w
            -x c++-header ${prelude} -o ${prelude}.gch
        DEPENDS ${prelude} ${toolchain_compiler}
        COMMENT "Precompiling the standard headers for ${mode} submissions"
        VERBATIM)
    target_sources(coinflip_prelude PRIVATE ${prelude}.gch)
endforeach()
