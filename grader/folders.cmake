# Makes the library coinflip_<last part of the folder's name>, or else the PROGRAM, from the files below a folder.
#
#   USES        folders of the grader, which must have been named before this one
#   LINKS       other libraries, and HEADERS their folders of headers where they have no target
#   EXCEPT      a folder inside that is built in another way
#   FOR_TRIALS  the code runs for each of millions of results
#   OPTIMISED   it is built like the library
#
# tests/e2e/test_layers.py holds every #include to the USES of its folder.
function(coinflip_folder folder)
    cmake_parse_arguments(PARSE_ARGV 1 its "FOR_TRIALS;OPTIMISED" "PROGRAM;EXCEPT" "USES;LINKS;HEADERS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "^${its_EXCEPT}/")
    if(its_PROGRAM)
        set(target ${its_PROGRAM})
        add_executable(${target} ${sources})
    else()
        string(REGEX REPLACE "^(.*/)?(.+)$" "coinflip_\\2" target ${folder})
        add_library(${target} STATIC ${sources})
    endif()

    list(TRANSFORM its_USES REPLACE "^(.*/)?(.+)$" "coinflip_\\2")
    foreach(used IN LISTS its_USES)
        if(NOT TARGET ${used})
            message(FATAL_ERROR "grader/${folder} cannot use ${used}, which does not lie below it.")
        endif()
    endforeach()
    target_link_libraries(${target} PUBLIC coinflip_base ${its_USES} PRIVATE ${its_LINKS})
    target_include_directories(${target} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
    target_include_directories(${target} SYSTEM PRIVATE ${its_HEADERS})

    if(its_OPTIMISED)
        coinflip_strict(${target})
        coinflip_unite(${target})
    elseif(its_FOR_TRIALS)
        coinflip_program_code(${target} "${checks_level}" coinflip_kit <algorithm> <cmath> <map> <numeric> <set>
            <fmt/ranges.h> ${CMAKE_CURRENT_SOURCE_DIR}/checks/kit/trial.hpp)
    else()
        coinflip_program_code(${target} "${program_level}" coinflip_base)
    endif()
endfunction()
