# Installs the library, for find_package(coinflip).
#
# It goes in lib and never in a folder such as lib/x86_64-linux-gnu, which a confined compiler can read: compiled, it is
# still the solutions.
include(CMakePackageConfigHelpers)

set(config_folder lib/cmake/coinflip)
foreach(root IN ITEMS ${PROJECT_SOURCE_DIR} ${COINFLIP_TOPICS_DIR})
    install(DIRECTORY ${root}/src/coinflip DESTINATION include FILES_MATCHING PATTERN *.hpp)
endforeach()

function(coinflip_install_library target name file)
    set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file})
    install(TARGETS ${target} EXPORT ${target} DESTINATION lib INCLUDES DESTINATION include)
    install(EXPORT ${target} NAMESPACE coinflip:: DESTINATION ${config_folder})
endfunction()

coinflip_install_library(coinflip_core coinflip coinflip)
foreach(part IN ITEMS graph formats)
    if(TARGET coinflip_${part})
        coinflip_install_library(coinflip_${part} ${part} coinflip-${part})
    endif()
endforeach()

write_basic_package_version_file(coinflip-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/coinflip-config.cmake ${PROJECT_BINARY_DIR}/coinflip-config-version.cmake
    DESTINATION ${config_folder})
