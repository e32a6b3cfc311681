#include "probe/inside/prints.hpp"

#include <cstdio>
#include <iostream>

#include "probe/inside/meter.hpp"

namespace coinflip::grader::probe {
namespace {

constexpr std::uint64_t steps_per_formatted_byte = 4;

Sink current_sink = nullptr;

bool deliver(const char* text, std::size_t size) {
    charge(steps_per_formatted_byte * size);
    return current_sink({text, size});
}

// Reports failure once the sink has had enough. That sets the stream's badbit, after which it does not even format.
class SinkBuffer final : public std::streambuf {
    std::streamsize xsputn(const char* text, std::streamsize size) override {
        return deliver(text, static_cast<std::size_t>(size)) ? size : 0;
    }

    int_type overflow(int_type character) override {
        const char text = traits_type::to_char_type(character);
        return xsputn(&text, 1) == 1 ? traits_type::not_eof(character) : traits_type::eof();
    }
};

ssize_t write_to_sink(void* /*cookie*/, const char* text, std::size_t size) {
    deliver(text, size);
    return static_cast<ssize_t>(size);
}

}  // namespace

void divert_prints(Sink sink) {
    current_sink = sink;
    static SinkBuffer buffer;
    for (std::ostream* stream : {&std::cout, &std::cerr, &std::clog}) {
        stream->rdbuf(&buffer);
    }
    if (FILE* const file = ::fopencookie(nullptr, "w", {.write = write_to_sink})) {
        std::setvbuf(file, nullptr, _IOLBF, BUFSIZ);
        stdout = file;
        stderr = file;
    }
}

}  // namespace coinflip::grader::probe
