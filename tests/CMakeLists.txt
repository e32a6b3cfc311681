find_package(doctest REQUIRED)
find_package(rapidcheck REQUIRED)

add_library(test_main STATIC support/main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_main PUBLIC doctest::doctest rapidcheck)
# Tests spend their time in the library, and compile three times as fast without optimisation.
target_compile_options(test_main PUBLIC -O0)

# Each folder of unit/ becomes the program tests/test_<folder>.
add_custom_target(unit_tests)
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/unit unit/*)
foreach(suite IN LISTS suites)
    file(GLOB sources CONFIGURE_DEPENDS unit/${suite}/*.cpp)
    add_executable(test_${suite} ${sources})
    set_target_properties(test_${suite} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    if(EXISTS ${PROJECT_SOURCE_DIR}/src/coinflip/${suite} OR suite STREQUAL "theorems")
        target_link_libraries(test_${suite} PRIVATE test_main coinflip::graph coinflip_stats)
    else()
        target_link_libraries(test_${suite} PRIVATE test_main coinflip_grader)
    endif()
    coinflip_unite(test_${suite})
    add_dependencies(unit_tests test_${suite})
    add_test(NAME unit.${suite} COMMAND test_${suite})
    set_tests_properties(unit.${suite} PROPERTIES LABELS sanitized)
endforeach()

# The first must be a test of the library, since the others add to its definitions.
list(TRANSFORM suites PREPEND test_ OUTPUT_VARIABLE programs)
list(REMOVE_ITEM programs test_support)
coinflip_precompile(test_support ${programs})
target_precompile_headers(test_support PRIVATE <doctest/doctest.h> <rapidcheck.h>)

# Under sanitizers it takes longest, so it starts first and makes fewer rounds.
set_tests_properties(unit.replies PROPERTIES COST 20)
if(COINFLIP_SANITIZE)
    set_tests_properties(unit.replies PROPERTIES ENVIRONMENT COINFLIP_FUZZ_ROUNDS=4)
endif()

target_sources(test_fuzz PRIVATE fuzz/targets.cpp fuzz/entry.cpp)
target_link_libraries(test_fuzz PRIVATE coinflip::formats)
target_compile_definitions(test_fuzz PRIVATE SOUND_GRAPHS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/graphs")

# Each file of e2e/ uses the built programs as their users would. Those in e2e/full/ run only with `--full`.
find_program(COINFLIP_PYTHON python3 HINTS /usr/bin REQUIRED)
# Under sanitizers a grading of mincut takes most of a minute, so these are scripts that grade lighter assignments.
set(sanitized_scripts test_batch_exports test_doctor test_lab_data test_releases)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS e2e/test_*.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME e2e.${name} COMMAND ${COINFLIP_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${script})
    set_tests_properties(e2e.${name} PROPERTIES ENVIRONMENT COINFLIP_BUILD=${PROJECT_BINARY_DIR} COST 10)
    if(script MATCHES "/e2e/full/")
        set_tests_properties(e2e.${name} PROPERTIES LABELS full)
    elseif(name IN_LIST sanitized_scripts)
        set_tests_properties(e2e.${name} PROPERTIES LABELS sanitized)
    endif()
endforeach()

# The longest start first, so that no core waits at the end.
set_tests_properties(e2e.test_calibration e2e.test_notes_in_browser e2e.test_assignments PROPERTIES COST 30)

# Skeletons, public tests and samples are compiled in handouts. This target only tells the linter how.
file(GLOB_RECURSE handout_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assignments/*.cpp samples/*.cpp
    releases/interfaces.cpp)
add_library(handout_sources OBJECT EXCLUDE_FROM_ALL ${handout_sources})
target_link_libraries(handout_sources PRIVATE coinflip::coinflip doctest::doctest)
