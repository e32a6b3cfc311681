# coinflip::coinflip needs only the standard library and iconv. coinflip::graph adds what uses Boost.Graph's headers, and
# coinflip::formats what needs its compiled part.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS coinflip/*.cpp)
file(GLOB graph_sources CONFIGURE_DEPENDS coinflip/graph/*.cpp)
file(GLOB formats_sources CONFIGURE_DEPENDS coinflip/formats/*.cpp)
list(REMOVE_ITEM core_sources ${graph_sources} ${formats_sources})

# The libraries can be linked into a shared object, and still inline calls to their own functions.
function(coinflip_library target name)
    add_library(${target} STATIC ${ARGN})
    add_library(coinflip::${name} ALIAS ${target})
    if(NOT DEFINED CMAKE_POSITION_INDEPENDENT_CODE)
        set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    endif()
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
    coinflip_strict(${target})
endfunction()

coinflip_library(coinflip_core coinflip ${core_sources})
target_include_directories(coinflip_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_features(coinflip_core PUBLIC cxx_std_20)
find_package(Iconv REQUIRED)
target_link_libraries(coinflip_core PRIVATE Iconv::Iconv)
coinflip_unite(coinflip_core)
coinflip_precompile(coinflip_core)
# A reference stays an object of its own, so that a program can link a student's file in its place.
foreach(topic IN LISTS COINFLIP_TOPICS)
    set_source_files_properties(${root_of_${topic}}/src/coinflip/${topic}/${topic}.cpp PROPERTIES
        SKIP_UNITY_BUILD_INCLUSION ON)
endforeach()
# The lecture's walk scans all clauses for each flip. The library's promises less work than that on a large formula.
set_source_files_properties(coinflip/twosat/twosat.cpp PROPERTIES COMPILE_DEFINITIONS COINFLIP_HAS_INDEXED_WALK)
coinflip_add_own_topics(coinflip_core src/coinflip)

if(COINFLIP_BUILD_TOOLS)
    set(boost_need REQUIRED)
endif()
find_package(Boost 1.74 CONFIG ${boost_need} QUIET)
if(Boost_FOUND)
    coinflip_library(coinflip_graph graph ${graph_sources})
    target_link_libraries(coinflip_graph PUBLIC coinflip_core Boost::headers)
    target_compile_definitions(coinflip_graph PUBLIC BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
    coinflip_unite(coinflip_graph)
endif()

find_package(Boost 1.74 CONFIG QUIET OPTIONAL_COMPONENTS graph)
if(TARGET Boost::graph)
    coinflip_library(coinflip_formats formats ${formats_sources})
    target_link_libraries(coinflip_formats PUBLIC coinflip_core PRIVATE Boost::graph)
    target_compile_definitions(coinflip_formats PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
    coinflip_unite(coinflip_formats)
endif()
