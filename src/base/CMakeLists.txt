# What the grader and the lab share. It is no part of the installed library.
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(coinflip_base STATIC ${sources})
target_compile_definitions(coinflip_base PUBLIC COINFLIP_VERSION="${PROJECT_VERSION}")
target_link_libraries(coinflip_base
    PUBLIC coinflip::coinflip fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE CLI11::CLI11 PkgConfig::sodium)
coinflip_program_code(coinflip_base "${program_level}" coinflip_base
    <algorithm> <chrono> <filesystem> <functional> <map> <set> <span> <fmt/format.h> <nlohmann/json.hpp>)
