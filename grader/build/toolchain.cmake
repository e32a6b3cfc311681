# The compiler and the options that submissions are built with. The probe's objects are built with the same.
set(COINFLIP_SUBMISSION_FLAGS -std=c++20 -O2)

include(${CMAKE_CURRENT_LIST_DIR}/modes.cmake)

# Sets `out` to the compiler's answer to a -print option, as an absolute path, or to nothing when there is no such file.
function(coinflip_ask_compiler out option)
    execute_process(COMMAND ${toolchain_compiler} ${option} OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT IS_ABSOLUTE "${answer}")
        find_program(found NAMES ${answer} NO_CACHE)
        set(answer ${found})
    endif()
    if(NOT EXISTS "${answer}")
        set(answer "")
    endif()
    set(${out} ${answer} PARENT_SCOPE)
endfunction()

# Sets toolchain_paths to what the compiler needs to see, and toolchain_search_path to where its helpers are.
function(coinflip_find_toolchain_paths linker)
    set(programs ${toolchain_compiler})
    foreach(name as ${linker} cc1plus collect2)
        coinflip_ask_compiler(program -print-prog-name=${name})
        list(APPEND programs ${program})
    endforeach()
    set(search_path ${programs})
    list(TRANSFORM search_path REPLACE "/[^/]*$" "")
    list(REMOVE_DUPLICATES search_path)
    list(JOIN search_path ":" search_path)

    execute_process(COMMAND ldd ${programs} OUTPUT_VARIABLE listing ERROR_QUIET)
    string(REGEX MATCHALL "/[^ \t\n]+ \\(" libraries "${listing}")
    list(TRANSFORM libraries REPLACE " \\($" "")
    foreach(name libstdc++.a libgcc.a libc.a libm.a libmvec.a crt1.o crti.o crtn.o)
        coinflip_ask_compiler(library -print-file-name=${name})
        list(APPEND libraries ${library})
    endforeach()

    # Clang keeps its sanitizers' libraries apart.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        coinflip_ask_compiler(runtimes -print-runtime-dir)
    endif()

    set(wanted ${programs} ${runtimes} ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} /etc/ld.so.cache)
    foreach(library IN LISTS libraries)
        cmake_path(GET library PARENT_PATH folder)
        file(REAL_PATH ${folder} real_folder)
        if(real_folder MATCHES "/lib$")
            # A grader may be installed in any folder named lib, so only single files of it are shown.
            file(GLOB versioned_libm ${folder}/libm-*.a)
            list(APPEND wanted ${library} ${versioned_libm})
        else()
            list(APPEND wanted ${folder} ${real_folder})
        endif()
        if(IS_SYMLINK ${library})
            # In a sandbox /lib is a folder and not a link, so a relative target is looked for under both names.
            file(READ_SYMLINK ${library} target)
            cmake_path(ABSOLUTE_PATH target BASE_DIRECTORY ${folder})
            file(REAL_PATH ${library} real_target)
            list(APPEND wanted ${target} ${real_target})
        endif()
    endforeach()

    # Each path costs a mount, so those inside another are dropped. Sorting puts a folder before what it holds.
    set(normal "")
    foreach(path IN LISTS wanted)
        get_filename_component(path ${path} ABSOLUTE)
        if(EXISTS ${path})
            list(APPEND normal ${path})
        endif()
    endforeach()
    list(SORT normal)
    set(paths "")
    foreach(path IN LISTS normal)
        set(covered FALSE)
        foreach(kept IN LISTS paths)
            cmake_path(IS_PREFIX kept ${path} covered)
            if(covered)
                break()
            endif()
        endforeach()
        if(NOT covered)
            list(APPEND paths ${path})
        endif()
    endforeach()
    set(toolchain_paths ${paths} PARENT_SCOPE)
    set(toolchain_search_path ${search_path} PARENT_SCOPE)
endfunction()

# A sandbox shows files, not the links that lead to them, and has no place for a compiler cache.
file(REAL_PATH ${CMAKE_CXX_COMPILER} toolchain_compiler)
if(toolchain_compiler MATCHES "ccache$")
    message(FATAL_ERROR "Set CMAKE_CXX_COMPILER to the compiler itself, and CMAKE_CXX_COMPILER_LAUNCHER to ccache.")
endif()

set(toolchain_compile_flags ${COINFLIP_SUBMISSION_FLAGS} -pipe -fdiagnostics-color=never)
set(toolchain_link_flags -static -s -fno-lto -Wl,--wrap=main)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(toolchain_description "GCC")
    set(prelude_flags "")
    list(APPEND toolchain_compile_flags -fmax-errors=10 -fno-diagnostics-show-caret -fdiagnostics-column-unit=byte)
else()
    set(toolchain_description "Clang")
    set(prelude_flags -fpch-instantiate-templates -Xclang -fno-pch-timestamp)
    list(APPEND toolchain_compile_flags -ferror-limit=10 -fno-caret-diagnostics -fno-crash-diagnostics)
    list(APPEND toolchain_link_flags --driver-mode=g++)
endif()
list(JOIN COINFLIP_SUBMISSION_FLAGS " " shown_flags)
string(APPEND toolchain_description " ${CMAKE_CXX_COMPILER_VERSION} with ${shown_flags}")

# Gold links a static program faster than the default linker.
coinflip_ask_compiler(gold -print-prog-name=ld.gold)
if(gold)
    list(APPEND toolchain_link_flags -fuse-ld=gold)
    coinflip_find_toolchain_paths(ld.gold)
else()
    coinflip_find_toolchain_paths(ld)
endif()

add_custom_target(coinflip_prelude ALL)
add_dependencies(coinflip_grader coinflip_prelude)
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

foreach(name toolchain_compile_flags toolchain_link_flags toolchain_paths counted_flags counted_link_flags zeroed_flags
        zeroed_link_flags sanitized_flags sanitized_link_flags warning_flags)
    list(JOIN ${name} "\", \"" quoted_${name})
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/toolchain.hpp.in generated/toolchain.hpp @ONLY)
target_include_directories(coinflip_grader PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
