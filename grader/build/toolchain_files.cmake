# Finds what a confined compiler must see, by asking it which files it reads. No distribution's layout is assumed.
# Paths keep their links and their "..": the sandbox rebuilds the way to each.

# Sets `out` to the compiler's answer to a -print option, as an absolute path, or to nothing when there is no such file.
function(coinflip_ask_compiler out option)
    execute_process(COMMAND ${toolchain_compiler} ${option} OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(NOT IS_ABSOLUTE "${answer}")
        find_program(found NAMES ${answer} NO_CACHE)
        set(answer ${found})
    endif()
    if(NOT EXISTS "${answer}")
        set(answer "")
    endif()
    set(${out} ${answer} PARENT_SCOPE)
endfunction()

# Sets `out` to the existing files that a command names by their absolute paths.
function(coinflip_files_named out)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/trial
        OUTPUT_VARIABLE listing ERROR_QUIET)
    string(REGEX MATCHALL "[^ \t\n():\\]+" words "${listing}")
    list(FILTER words INCLUDE REGEX "^/")
    list(REMOVE_DUPLICATES words)
    set(files "")
    foreach(word IN LISTS words)
        if(EXISTS ${word})
            list(APPEND files ${word})
        endif()
    endforeach()
    set(${out} ${files} PARENT_SCOPE)
endfunction()

function(coinflip_folders_of out)
    list(TRANSFORM ARGN REPLACE "/[^/]*$" "")
    list(REMOVE_DUPLICATES ARGN)
    list(JOIN ARGN ":" folders)
    set(${out} ${folders} PARENT_SCOPE)
endfunction()

# Sets toolchain_paths to what the compiler needs to see, toolchain_search_path to where its helpers are, and
# toolchain_library_path to where their shared libraries are.
function(coinflip_find_toolchain_paths linker)
    set(programs ${toolchain_compiler})
    foreach(name as ${linker} cc1plus collect2 addr2line nm)
        coinflip_ask_compiler(program -print-prog-name=${name})
        list(APPEND programs ${program})
        set(path_of_${name} ${program})
    endforeach()

    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/trial/headers.cpp "#include <bits/stdc++.h>\n#include <sys/socket.h>\n")
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/trial/linked.cpp
        "#include <iostream>\nextern \"C\" int __wrap_main() { return std::cin.get(); }\n")
    coinflip_files_named(headers ${toolchain_compiler} ${COINFLIP_SUBMISSION_FLAGS} -M headers.cpp)
    set(link ${toolchain_compiler} ${toolchain_link_flags} -Wl,--trace linked.cpp)
    coinflip_files_named(static ${link} -o static)
    list(REMOVE_ITEM link -static)
    coinflip_files_named(sanitized ${link} ${sanitized_link_flags} -o sanitized)
    coinflip_files_named(loaded ldd ${programs} ./sanitized)
    list(REMOVE_ITEM loaded ${programs})
    # A linker may list neither the scripts that stand in for libraries, nor an archive from which it took nothing.
    foreach(name libstdc++.a libgcc.a libc.a libm.a libmvec.a libstdc++.so libc.so libc_nonshared.a libm.so libgcc_s.so)
        coinflip_ask_compiler(library -print-file-name=${name})
        list(APPEND static ${library})
        if(library)
            file(STRINGS ${library} groups REGEX "^GROUP" LIMIT_INPUT 1000)
            coinflip_files_named(members ${CMAKE_COMMAND} -E echo ${groups})
            list(APPEND static ${members})
        endif()
    endforeach()

    # Each path costs a mount, so a file comes with its whole folder. But a grader may be installed in any folder named
    # lib, so only single files of such a one are shown.
    set(paths ${programs} ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} /etc/ld.so.cache)
    set(folders "")
    # GCC looks for its plugins beside cc1plus, even if it will use none.
    set(files ${path_of_cc1plus} ${headers} ${static} ${sanitized} ${loaded})
    # Before release 3.28, CMake's own REAL_PATH drops each ".." before it follows the links.
    execute_process(COMMAND realpath ${files} OUTPUT_VARIABLE real_files OUTPUT_STRIP_TRAILING_WHITESPACE)
    string(REPLACE "\n" ";" real_files "${real_files}")
    foreach(file real IN ZIP_LISTS files real_files)
        cmake_path(GET real PARENT_PATH real_folder)
        cmake_path(GET file PARENT_PATH folder)
        if(real_folder MATCHES "/lib$" OR IS_SYMLINK ${file} OR NOT folder IN_LIST folders)
            list(APPEND paths ${file})
            list(APPEND folders ${folder})
        endif()
        if(NOT real_folder MATCHES "/lib$")
            list(APPEND paths ${real_folder})
        endif()
    endforeach()
    list(REMOVE_DUPLICATES paths)
    set(toolchain_paths ${paths} PARENT_SCOPE)
    coinflip_folders_of(search_path ${programs})
    # The system's own folders are searched anyway, and must not come before a newer compiler's.
    list(FILTER loaded EXCLUDE REGEX "^(/usr)?/lib")
    coinflip_folders_of(library_path ${loaded})
    set(toolchain_search_path ${search_path} PARENT_SCOPE)
    set(toolchain_library_path ${library_path} PARENT_SCOPE)
endfunction()
