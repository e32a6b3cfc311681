# The code that each submission is linked with. It is never instrumented, however the grader itself is built.
add_custom_target(coinflip_probes)

function(coinflip_probe_options target)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/grader ${PROJECT_SOURCE_DIR}/src)
    # The wrappers run before the C library has set up the stack protector's guard.
    target_compile_options(${target} PRIVATE ${COINFLIP_SUBMISSION_FLAGS} -g0 -fno-sanitize=all -fno-lto
        -fno-profile-arcs -fno-stack-protector -U_FORTIFY_SOURCE -U_GLIBCXX_DEBUG -UNDEBUG)
    set_target_properties(${target} PROPERTIES
        ARCHIVE_OUTPUT_DIRECTORY ${COINFLIP_RESOURCES}/probe RUNTIME_OUTPUT_DIRECTORY ${COINFLIP_RESOURCES}/probe)
    coinflip_strict(${target})
    add_dependencies(coinflip_probes ${target})
    if(COINFLIP_INSTALL)
        install(TARGETS ${target} DESTINATION lib/coinflip/probe)
    endif()
endfunction()

# Checked containers have another layout, so the sanitized run needs a copy of its own. Frame pointers let it see who
# allocated a block.
function(coinflip_probe name)
    cmake_parse_arguments(PARSE_ARGV 1 probe CHECKED "" "")
    add_library(probe_${name} STATIC ${probe_UNPARSED_ARGUMENTS})
    coinflip_probe_options(probe_${name})
    # It only carries values and counts, and compiles in half the time at this level.
    target_compile_options(probe_${name} PRIVATE -O1)
    set_target_properties(probe_${name} PROPERTIES UNITY_BUILD ${COINFLIP_UNITY})
    if(probe_CHECKED)
        # CMake would put plain definitions before the -U above.
        list(TRANSFORM checked_containers PREPEND -Wp,)
        target_compile_options(probe_${name} PRIVATE -fno-omit-frame-pointer ${checked_containers})
    else()
        target_compile_options(probe_${name} PRIVATE ${note_draws})
    endif()
endfunction()

set(shared probe/operation.cpp probe/inside/prints.cpp probe/inside/logs.cpp)
coinflip_probe(runtime ${shared} probe/inside/serve.cpp probe/inside/heap.cpp probe/inside/draws.cpp)
coinflip_probe(replay CHECKED ${shared} probe/inside/replay.cpp probe/inside/leaks.cpp probe/inside/loops.cpp
    probe/inside/stale_writes.cpp)
foreach(topic IN LISTS graded_topics)
    set(root ${root_of_${topic}})
    coinflip_probe(${topic} probe/inside/entry.cpp ${root}/grader/checks/${topic}/operations.cpp)
    coinflip_probe(${topic}_checked CHECKED probe/inside/entry.cpp ${root}/grader/checks/${topic}/operations.cpp)
    target_compile_definitions(probe_${topic} PRIVATE COINFLIP_CHECKS=${topic}_checks)
    target_compile_definitions(probe_${topic}_checked PRIVATE COINFLIP_CHECKS=${topic}_checks)

    # The reference, built as a submission is. Its count of steps sets the budget for a slow call.
    add_executable(reference_${topic} ${root}/src/coinflip/${topic}/${topic}.cpp)
    coinflip_probe_options(reference_${topic})
    target_compile_options(reference_${topic} PRIVATE ${counted_flags})
    target_link_libraries(reference_${topic} PRIVATE probe_${topic} probe_runtime)
    target_link_options(reference_${topic} PRIVATE ${toolchain_link_flags} ${counted_link_flags} -fno-sanitize=all)
    foreach(target probe_${topic} probe_${topic}_checked reference_${topic})
        target_include_directories(${target} PRIVATE ${root}/grader ${root}/src)
    endforeach()
endforeach()

list(TRANSFORM graded_topics PREPEND probe_ OUTPUT_VARIABLE probes)
list(TRANSFORM probes APPEND _checked OUTPUT_VARIABLE checked_probes)
list(TRANSFORM graded_topics PREPEND reference_ OUTPUT_VARIABLE references)
coinflip_precompile(probe_runtime ${probes})
coinflip_precompile(probe_replay ${checked_probes})
coinflip_precompile(${references})
