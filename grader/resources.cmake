# Gathers what the grader reads at run time in lib/coinflip, so that it never needs the source tree.
set(copy_script ${CMAKE_CURRENT_BINARY_DIR}/copy_resources.cmake)
file(WRITE ${copy_script} "")
add_custom_target(coinflip_gathered ALL COMMAND ${CMAKE_COMMAND} -P ${copy_script}
    COMMENT "Gathering what the grader reads" VERBATIM)
add_dependencies(coinflip_gathered coinflip_probes coinflip_prelude)

function(coinflip_resource source name)
    file(APPEND ${copy_script} "configure_file([=[${source}]=] [=[${COINFLIP_RESOURCES}/${name}]=] COPYONLY)\n")
    if(COINFLIP_INSTALL)
        cmake_path(GET name PARENT_PATH folder)
        install(FILES ${COINFLIP_RESOURCES}/${name} DESTINATION lib/coinflip/${folder})
    endif()
endfunction()

# The grader's own source is among them, since a package for a grading platform carries it. The instructor's topics
# are merged in, so there they are like the course's.
function(coinflip_resources_from root)
    list(TRANSFORM ARGN PREPEND ${root}/)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${root} ${ARGN})
    list(REMOVE_ITEM found assignments/topics.txt)
    foreach(name IN LISTS found)
        coinflip_resource(${root}/${name} ${name})
    endforeach()
    set(names ${names} ${found} PARENT_SCOPE)
endfunction()

list(JOIN COINFLIP_TOPICS "\n" listing)
file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/topics.txt CONTENT "${listing}\n")
coinflip_resource(${CMAKE_CURRENT_BINARY_DIR}/topics.txt assignments/topics.txt)
coinflip_resource(${PROJECT_SOURCE_DIR}/CMakeLists.txt CMakeLists.txt)
set(names CMakeLists.txt assignments/topics.txt)
coinflip_resources_from(${PROJECT_SOURCE_DIR} src/* assignments/* tests/samples/* grader/* lectures/lecture.md)
foreach(topic IN LISTS own_topics)
    coinflip_resources_from(${COINFLIP_TOPICS_DIR} src/coinflip/${topic}/* assignments/${topic}/*
        tests/samples/${topic}/* grader/checks/${topic}/* lectures/${topic}/lecture.md)
endforeach()

list(JOIN names "\n" listing)
file(CONFIGURE OUTPUT ${COINFLIP_RESOURCES}/sources.txt CONTENT "${listing}\n")
file(GLOB_RECURSE outdated RELATIVE ${COINFLIP_RESOURCES} ${COINFLIP_RESOURCES}/*)
list(FILTER outdated INCLUDE REGEX "^(src|assignments|tests|grader|lectures)/")
list(REMOVE_ITEM outdated ${names})
foreach(name IN LISTS outdated)
    file(REMOVE ${COINFLIP_RESOURCES}/${name})
endforeach()

find_file(DOCTEST_HEADER doctest/doctest.h REQUIRED)
find_file(DOCTEST_LICENSE NAMES copyright LICENSE.txt LICENSE NO_DEFAULT_PATH
    PATHS /usr/share/doc/doctest-dev /usr/share/licenses/doctest /usr/share/licenses/doctest-devel
    DOC "doctest's licence, which each handout carries" REQUIRED)
coinflip_resource(${DOCTEST_HEADER} doctest/doctest.h)
coinflip_resource(${DOCTEST_LICENSE} doctest/LICENSE)
