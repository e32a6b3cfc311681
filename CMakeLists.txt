cmake_minimum_required(VERSION 3.22)
project(coinflip VERSION 1.2.0 DESCRIPTION "A course on randomized algorithms" LANGUAGES CXX)

set(COINFLIP_TOPICS_DIR "" CACHE PATH "A folder with more topics, laid out like this one")

# A grading platform's package carries one assignment.
set(COINFLIP_ONLY "" CACHE STRING "Build the grader for this assignment alone")

option(COINFLIP_BUILD_TOOLS "Build the grader and the lab, not only the library" ${PROJECT_IS_TOP_LEVEL})
option(COINFLIP_BUILD_LAB "Build the lab along with the grader" ON)
set(COINFLIP_BUILD_TESTS "" CACHE STRING "Build the tests: ON, OFF, or empty to follow BUILD_TESTING")
option(COINFLIP_BUILD_BENCHMARKS "Build the benchmarks, which need their peers" OFF)
option(COINFLIP_INSTALL "Give cmake --install and CPack their rules" ${PROJECT_IS_TOP_LEVEL})
option(COINFLIP_UNITY "Compile the files of each folder as one unit, which shortens a whole build" ON)
option(COINFLIP_WARNINGS_AS_ERRORS "Fail on a warning in the project's source" OFF)
option(COINFLIP_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
set(COINFLIP_RESOURCES_FROM "" CACHE PATH "Use the probes and resources of this build folder, and make none")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    # With no build type and no level of the user's, grading would be ten times as slow.
    if(NOT MSVC AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
        add_compile_options($<$<CONFIG:>:-O2>)
        # The two programs leave the hard work to the library and the probes, and compile far faster at this level.
        set(program_level $<$<CONFIG:>:-Og>)
        # The checks read millions of results. At that level they would make a grading up to a fifth slower.
        set(checks_level $<$<CONFIG:>:-O1>)
    endif()
endif()

if(COINFLIP_SANITIZE)
    unset(program_level)
    unset(checks_level)
    add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    # Checks in line at every use of a pointer double the time of the build. ASan still sees a null or stray access.
    add_compile_options(-fno-sanitize=vptr,null,alignment,pointer-overflow,object-size
        $<$<CXX_COMPILER_ID:GNU>:--param=asan-instrumentation-with-call-threshold=0>)
    add_link_options(-fsanitize=address,undefined)
endif()

# Turns on the warnings that all source outside tests/ must be free of.
function(coinflip_strict target)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wconversion -Wno-missing-field-initializers
            $<$<BOOL:${COINFLIP_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
endfunction()

# Compiles each folder's files as one unit, so that heavy headers are read once. Two files of a folder must therefore
# not give one name to different helpers.
function(coinflip_unite target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${COINFLIP_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        string(REGEX MATCH "([A-Za-z0-9_]+)/[^/]*$" matched ${source})
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${CMAKE_MATCH_1}")
    endforeach()
endfunction()

# Precompiles common standard headers once, for targets that all have the same options.
function(coinflip_precompile first)
    target_precompile_headers(${first} PRIVATE
        <algorithm> <array> <cmath> <functional> <numeric> <optional> <span> <stdexcept> <string> <tuple> <vector>)
    foreach(target IN LISTS ARGN)
        target_precompile_headers(${target} REUSE_FROM ${first})
    endforeach()
endfunction()

# Sets up a target of the grader or the lab, at a level of optimisation. All targets of one level share the headers that
# the `first` of them precompiles. For that one, the other arguments name the headers.
function(coinflip_program_code target level first)
    coinflip_strict(${target})
    coinflip_unite(${target})
    target_compile_options(${target} PRIVATE ${level})
    if(target STREQUAL first)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    else()
        target_precompile_headers(${target} REUSE_FROM ${first})
    endif()
endfunction()

include(assignments/topics.cmake)
add_subdirectory(src)

if(COINFLIP_BUILD_TOOLS)
    find_package(PkgConfig REQUIRED)
    find_package(Threads REQUIRED)
    find_package(CLI11 REQUIRED)
    find_package(fmt REQUIRED)
    find_package(nlohmann_json REQUIRED)
    add_subdirectory(src/base)
    add_subdirectory(grader)
    if(COINFLIP_BUILD_LAB)
        add_subdirectory(lectures)
    endif()
endif()

if(COINFLIP_INSTALL)
    include(src/install.cmake)
    if(COINFLIP_BUILD_TOOLS)
        include(grader/install.cmake)
    endif()
endif()

# The BUILD_TESTING of a project that fetches this one is about its own tests.
if(COINFLIP_BUILD_TESTS STREQUAL "" AND PROJECT_IS_TOP_LEVEL AND COINFLIP_BUILD_TOOLS)
    find_package(rapidcheck QUIET)
    if(NOT DEFINED BUILD_TESTING AND NOT rapidcheck_FOUND)
        message(STATUS "The tests are left out, since RapidCheck is not installed")
    endif()
    option(BUILD_TESTING "Build the tests" ${rapidcheck_FOUND})
    set(COINFLIP_BUILD_TESTS ${BUILD_TESTING})
endif()
if(COINFLIP_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(COINFLIP_BUILD_BENCHMARKS)
    add_subdirectory(tests/bench)
endif()
