find_package(doctest REQUIRED)
find_package(rapidcheck REQUIRED)

add_library(test_main STATIC support/main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_main PUBLIC doctest::doctest rapidcheck)
# Tests spend their time in the library, and compile three times as fast without optimisation.
target_compile_options(test_main PUBLIC -O0)

# Links some folders of unit/ into the program tests/test_<name>. Each folder is a suite for CTest.
function(coinflip_test_program name)
    cmake_parse_arguments(PARSE_ARGV 1 its "" "" "FOLDERS;LINKS")
    list(TRANSFORM its_FOLDERS REPLACE ".+" "unit/\\0/*.cpp" OUTPUT_VARIABLE globs)
    file(GLOB sources CONFIGURE_DEPENDS ${globs})
    add_executable(test_${name} ${sources})
    set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(test_${name} PRIVATE test_main ${its_LINKS})
    coinflip_unite(test_${name})
    foreach(suite IN LISTS its_FOLDERS)
        add_test(NAME unit.${suite} COMMAND test_${name} --source-file=*/tests/unit/${suite}/*)
        set_tests_properties(unit.${suite} PROPERTIES LABELS sanitized FAIL_REGULAR_EXPRESSION "test cases: +0 ")
    endforeach()
endfunction()

# Two suites need a program of their own: one replaces operator new, and one the sandbox's guest.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/unit unit/*)
list(REMOVE_ITEM suites dictionaries replies)
coinflip_test_program(dictionaries FOLDERS dictionaries LINKS coinflip_kit)
coinflip_test_program(replies FOLDERS replies LINKS coinflip_checks)
coinflip_test_program(units FOLDERS ${suites}
    LINKS coinflip::graph coinflip::formats coinflip_batch coinflip_calibrate coinflip_doctor)
target_sources(test_units PRIVATE fuzz/targets.cpp fuzz/entry.cpp)
target_compile_definitions(test_units PRIVATE SOUND_GRAPHS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/graphs")

# The first must have the fewest definitions, since the others add to them.
coinflip_precompile(test_dictionaries test_replies test_units)
target_precompile_headers(test_dictionaries PRIVATE <doctest/doctest.h> <rapidcheck.h>)

# Under sanitizers it takes longest, so it starts first and makes fewer rounds.
set_tests_properties(unit.replies PROPERTIES COST 20)
if(COINFLIP_SANITIZE)
    set_tests_properties(unit.replies PROPERTIES ENVIRONMENT COINFLIP_FUZZ_ROUNDS=4)
endif()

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
