# The compiler and the options that submissions are built with. The probe's objects start from the same.
set(COINFLIP_SUBMISSION_FLAGS -std=c++20 -O2)

include(${CMAKE_CURRENT_LIST_DIR}/modes.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/toolchain_files.cmake)

# A sandbox has no place for a compiler cache.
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

# Gold links a static program faster than the default linker, but may be missing or belong to another toolchain.
execute_process(COMMAND ${toolchain_compiler} -fuse-ld=gold -shared -x c++ /dev/null -o gold-trial
    WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} RESULT_VARIABLE gold_status OUTPUT_QUIET ERROR_QUIET)
if(gold_status EQUAL 0)
    list(APPEND toolchain_link_flags -fuse-ld=gold)
    coinflip_find_toolchain_paths(ld.gold)
else()
    coinflip_find_toolchain_paths(ld)
endif()

foreach(name toolchain_compile_flags toolchain_link_flags toolchain_paths counted_flags counted_link_flags zeroed_flags
        zeroed_link_flags sanitized_flags sanitized_link_flags warning_flags CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
    list(JOIN ${name} "\", \"" quoted_${name})
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/toolchain.hpp.in generated/toolchain.hpp @ONLY)
