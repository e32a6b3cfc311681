# The options that each build::Mode adds to the usual ones, for the compiler and for the linker.
include(CheckCXXCompilerFlag)

# An attribute that would switch the counter off gets a name that the compiler does not know, and warns of.
set(uncounting_attributes no_sanitize_coverage __no_sanitize_coverage__)
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    list(APPEND uncounting_attributes no_sanitize disable_sanitizer_instrumentation)
endif()
list(TRANSFORM uncounting_attributes REPLACE "^.+$" "-D\\0=coinflip_uncounted")
set(counter -fsanitize-coverage=trace-pc ${uncounting_attributes})

# See probe/inside/draws.hpp.
set(note_draws -DCOINFLIP_NOTE_DRAWS)

# GCC has this from release 12. Clang before 16 offers zero only beside a second option.
check_cxx_compiler_flag(-ftrivial-auto-var-init=pattern COINFLIP_CAN_FILL_VARIABLES)
if(COINFLIP_CAN_FILL_VARIABLES)
    set(pattern -ftrivial-auto-var-init=pattern)
    set(zero -ftrivial-auto-var-init=zero)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
        list(APPEND zero -enable-trivial-auto-var-init-zero-knowing-it-will-be-removed-from-clang)
    elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
        # This pass takes a filled variable for an undefined one, and gives it whichever constant suits it.
        list(APPEND pattern -fno-tree-ccp)
        list(APPEND zero -fno-tree-ccp)
    endif()
endif()

# What probe/inside/logs.cpp and probe/inside/heap.cpp stand in for.
set(log_wraps fopen fopen64 freopen fclose fputc fputs fwrite fprintf)
set(heap_wraps memcpy memmove memset memcmp malloc calloc)
list(TRANSFORM log_wraps PREPEND -Wl,--wrap=)
list(TRANSFORM heap_wraps PREPEND -Wl,--wrap=)

# Fortified calls have other names, and would go round the wrappers.
set(counted_flags ${counter} ${note_draws} -U_FORTIFY_SOURCE ${pattern})
set(counted_link_flags ${log_wraps} ${heap_wraps} -Wl,--defsym=coinflip_heap_fill=0x1fe)

set(zeroed_flags ${counter} ${note_draws} -U_FORTIFY_SOURCE ${zero})
set(zeroed_link_flags ${log_wraps} ${heap_wraps} -Wl,--defsym=coinflip_heap_fill=0x100)

# Checking a vptr takes a pipe, which the sandbox refuses. A null stream is no fault of the submission. The other
# checks that are left out add half to the time of compiling, and AddressSanitizer finds what they would.
set(sanitizers -fsanitize=address,undefined
    -fno-sanitize=vptr,nonnull-attribute,returns-nonnull-attribute,alignment,null,pointer-overflow,object-size)
# The last two make a vector's spare capacity out of bounds. All code that handles a container must agree on them.
set(checked_containers -D_GLIBCXX_DEBUG -D_GLIBCXX_SANITIZE_VECTOR=1 -D_GLIBCXX_SANITIZE_STD_ALLOCATOR=1)
set(sanitized_flags ${counter} -U_FORTIFY_SOURCE ${zero} ${sanitizers} -O0 -gdwarf-4 -g1 ${checked_containers})
# Without position independence, the addresses in a report are those of the file.
set(sanitized_link_flags ${log_wraps} ${sanitizers} -no-pie)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(APPEND sanitized_flags --param=asan-instrumentation-with-call-threshold=0)
    set(warning_flags -Wuninitialized -Wmaybe-uninitialized)
else()
    set(warning_flags -Wuninitialized -Wconditional-uninitialized)
endif()
