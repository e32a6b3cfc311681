find_package(Boost 1.74 CONFIG REQUIRED)
find_package(doctest REQUIRED)
find_package(yaml-cpp REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)
pkg_check_modules(archive REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)

# The lecture on testing runs these decision rules too.
file(GLOB stats_sources CONFIGURE_DEPENDS stats/*.cpp)
add_library(coinflip_stats STATIC ${stats_sources})
target_include_directories(coinflip_stats PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(coinflip_stats PUBLIC coinflip::coinflip PRIVATE Boost::headers fmt::fmt)
coinflip_strict(coinflip_stats)
coinflip_unite(coinflip_stats)

include(checks/kit/suites.cmake)

file(GLOB checks_sources CONFIGURE_DEPENDS checks/*/*.cpp)
list(FILTER checks_sources EXCLUDE REGEX "/grader/checks/kit/")
add_library(coinflip_checks OBJECT ${checks_sources})
target_include_directories(coinflip_checks PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(coinflip_checks PRIVATE coinflip::graph coinflip_base coinflip_stats)
target_compile_options(coinflip_checks PRIVATE ${checks_level})
coinflip_strict(coinflip_checks)
coinflip_unite(coinflip_checks)
# All checks in one unit would take the compiler too much memory.
set(half 0)
foreach(topic IN LISTS graded_topics)
    coinflip_join_folders(checks_${half} checks/${topic}/*.cpp)
    math(EXPR half "1 - ${half}")
endforeach()

# Everything else but the command line and the probe's own side, so that tests can link it.
file(GLOB_RECURSE grader_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER grader_sources EXCLUDE REGEX "/grader/(cli|probe/inside|stats)/")
list(REMOVE_ITEM grader_sources ${checks_sources})
add_library(coinflip_grader STATIC ${grader_sources} ${CMAKE_CURRENT_BINARY_DIR}/suites.cpp
    $<TARGET_OBJECTS:coinflip_checks>)
target_include_directories(coinflip_grader SYSTEM PRIVATE ${CSV_INCLUDE_DIR} ${MUSTACHE_INCLUDE_DIR})
target_include_directories(coinflip_grader PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(coinflip_grader
    PUBLIC coinflip::graph coinflip_base coinflip_stats
    PRIVATE PkgConfig::archive PkgConfig::seccomp yaml-cpp ${CSV_LIBRARY})
coinflip_program_code(coinflip_grader)
coinflip_join_folders(classes batch/*.cpp lms/*.cpp similarity/*.cpp)
coinflip_join_folders(grading build/*.cpp grade/*.cpp intake/*.cpp probe/*.cpp sandbox/*.cpp checks/kit/*.cpp)
coinflip_join_folders(documents calibrate/*.cpp catalog/*.cpp doctor/*.cpp package/*.cpp render/*.cpp resources/*.cpp result/*.cpp)
coinflip_add_own_topics(coinflip_grader grader/checks)
# A test links a guest of its own in place of this one.
set_source_files_properties(sandbox/guest.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

set(COINFLIP_RESOURCES ${PROJECT_BINARY_DIR}/lib/coinflip)
include(build/toolchain.cmake)
include(probe/probes.cmake)
include(resources.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(coinflip ${cli_sources})
target_link_libraries(coinflip PRIVATE coinflip_grader)
coinflip_program_code(coinflip)
add_dependencies(coinflip coinflip_resources)
