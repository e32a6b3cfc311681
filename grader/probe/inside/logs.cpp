// Makes a leftover debug log harmless, through the linker's --wrap. No file can be opened, and code that logs seldom
// tests for that, so writing to the null stream fails here where the C library would crash.
#include <cerrno>
#include <cstdarg>
#include <cstdio>

#include "probe/inside/meter.hpp"

namespace {

// The refused system call, and the stream that is built around it.
constexpr std::uint64_t steps_per_open = 200;

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chose these names.
extern "C" {

FILE* __real_fopen64(const char* path, const char* mode);
int __real_fclose(FILE* file);
int __real_fputc(int character, FILE* file);
int __real_fputs(const char* text, FILE* file);
std::size_t __real_fwrite(const void* items, std::size_t size, std::size_t count, FILE* file);

FILE* __wrap_fopen64(const char* path, const char* mode) {
    coinflip::grader::probe::charge(steps_per_open);
    return __real_fopen64(path, mode);
}

FILE* __wrap_fopen(const char* path, const char* mode) { return __wrap_fopen64(path, mode); }

// The library's own would close the stream, and cannot reopen the ones that prints.cpp makes.
FILE* __wrap_freopen(const char* /*path*/, const char* /*mode*/, FILE* /*file*/) {
    errno = EROFS;
    return nullptr;
}

int __wrap_fclose(FILE* file) {
    return file == nullptr || file == stdout || file == stderr ? EOF : __real_fclose(file);
}

int __wrap_fputc(int character, FILE* file) { return file == nullptr ? EOF : __real_fputc(character, file); }

int __wrap_fputs(const char* text, FILE* file) { return file == nullptr ? EOF : __real_fputs(text, file); }

std::size_t __wrap_fwrite(const void* items, std::size_t size, std::size_t count, FILE* file) {
    return file == nullptr ? 0 : __real_fwrite(items, size, count, file);
}

int __wrap_fprintf(FILE* file, const char* format, ...) {
    std::va_list arguments;
    va_start(arguments, format);
    const int written = file == nullptr ? EOF : std::vfprintf(file, format, arguments);
    va_end(arguments);
    return written;
}
}
// NOLINTEND(bugprone-reserved-identifier)
