#include "base/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>

#include "base/files.hpp"

namespace coinflip {

void print(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw_system_error("write to standard output");
    }
}

bool wants_colour() {
    const char* const refused = std::getenv("NO_COLOR");
    return ::isatty(STDOUT_FILENO) != 0 && (refused == nullptr || *refused == '\0');
}

ProgressBar::ProgressBar(std::string label, std::size_t total)
    : label_(std::move(label)), total_(total), shown_(total > 0 && ::isatty(STDERR_FILENO) != 0) {
    draw();
}

ProgressBar::~ProgressBar() {
    if (shown_) {
        std::fputc('\n', stderr);
    }
}

void ProgressBar::advance() {
    const std::lock_guard lock(mutex_);
    ++done_;
    draw();
}

void ProgressBar::draw() const {
    constexpr std::size_t width = 40;
    if (shown_) {
        fmt::print(stderr, "\r{} [{:<{}}] {}/{}", label_, std::string(done_ * width / total_, '#'), width, done_,
                   total_);
    }
}

}  // namespace coinflip
