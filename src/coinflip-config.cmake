# Defines coinflip::coinflip, and coinflip::graph where Boost is found. The component `graph` insists on the second.
include(CMakeFindDependencyMacro)
find_dependency(Iconv)
include(${CMAKE_CURRENT_LIST_DIR}/coinflip_core.cmake)

find_package(Boost 1.74 CONFIG QUIET)
if(Boost_FOUND)
    include(${CMAKE_CURRENT_LIST_DIR}/coinflip_graph.cmake OPTIONAL)
endif()

foreach(coinflip_component IN LISTS coinflip_FIND_COMPONENTS)
    if(TARGET coinflip::${coinflip_component})
        set(coinflip_${coinflip_component}_FOUND TRUE)
    elseif(coinflip_FIND_REQUIRED_${coinflip_component})
        set(coinflip_FOUND FALSE)
        set(coinflip_NOT_FOUND_MESSAGE
            "There is no coinflip::${coinflip_component}. The one component is graph, and it needs Boost 1.74.")
    endif()
endforeach()
