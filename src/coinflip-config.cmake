# Defines coinflip::coinflip, and coinflip::graph and coinflip::formats where Boost is found. The components
# `graph` and `formats` insist on those.
include(CMakeFindDependencyMacro)
find_dependency(Iconv)
include(${CMAKE_CURRENT_LIST_DIR}/coinflip_core.cmake)

find_package(Boost 1.74 CONFIG QUIET OPTIONAL_COMPONENTS graph)
if(Boost_FOUND)
    include(${CMAKE_CURRENT_LIST_DIR}/coinflip_graph.cmake OPTIONAL)
endif()
if(TARGET Boost::graph)
    include(${CMAKE_CURRENT_LIST_DIR}/coinflip_formats.cmake OPTIONAL)
endif()

foreach(coinflip_component IN LISTS coinflip_FIND_COMPONENTS)
    if(TARGET coinflip::${coinflip_component})
        set(coinflip_${coinflip_component}_FOUND TRUE)
    elseif(coinflip_FIND_REQUIRED_${coinflip_component})
        set(coinflip_FOUND FALSE)
        set(coinflip_NOT_FOUND_MESSAGE
            "There is no coinflip::${coinflip_component}. The components are graph, which needs Boost 1.74, and formats, which also needs the compiled Boost.Graph.")
    endif()
endforeach()
