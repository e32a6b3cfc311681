# Writes suites.cpp, which lists the checks of every topic. A topic's lecture number is its place in COINFLIP_TOPICS.
set(lecture 0)
foreach(topic IN LISTS COINFLIP_TOPICS)
    math(EXPR lecture "${lecture} + 1")
    if(COINFLIP_ONLY AND NOT topic STREQUAL COINFLIP_ONLY)
        continue()
    endif()
    list(APPEND graded_topics ${topic})
    foreach(file src/coinflip/${topic}/${topic}.cpp assignments/${topic}/assignment.json assignments/${topic}/task.md
            assignments/${topic}/public_tests.cpp grader/checks/${topic}/checks.cpp grader/checks/${topic}/operations.cpp)
        if(NOT EXISTS ${root_of_${topic}}/${file})
            message(FATAL_ERROR "The topic ${topic} has no ${root_of_${topic}}/${file}. See docs/authoring.md.")
        endif()
    endforeach()
    string(APPEND suite_declarations
        "namespace ${topic}_checks {\nstd::vector<Check> checks();\nprobe::Operations operations();\n}\n")
    string(APPEND suite_entries
        "        {\"${topic}\", ${lecture}, ${topic}_checks::checks(), ${topic}_checks::operations()},\n")
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/suites.cpp.in suites.cpp @ONLY)
