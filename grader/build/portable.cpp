#include "build/portable.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/pattern.hpp"
#include "base/text.hpp"
#include "build/diagnostics.hpp"

namespace coinflip::grader::build {
namespace {

// A leftover main function may wait for a key. It is never run.
constexpr std::string_view console_header = R"(#pragma once
inline int _getch() { return 0; }
inline int getch() { return 0; }
inline int _kbhit() { return 0; }
)";

constexpr std::string_view intrinsics_header = R"(#pragma once
template <class Word> Word __umulh(Word a, decltype(a) b) { return static_cast<Word>((unsigned __int128)a * b >> 64); }
template <class Word> Word _umul128(unsigned long a, unsigned long b, Word* high) { *high = __umulh(a, b); return a * b; }
inline unsigned long __popcnt64(unsigned long word) { return static_cast<unsigned long>(__builtin_popcountl(word)); }
)";

constexpr std::array<std::array<std::string_view, 2>, 9> replacements{{{"pch.h", ""},
                                                                       {"stdafx.h", ""},
                                                                       {"framework.h", ""},
                                                                       {"tchar.h", ""},
                                                                       {"crtdbg.h", ""},
                                                                       {"windows.h", ""},
                                                                       {"Windows.h", ""},
                                                                       {"conio.h", console_header},
                                                                       {"intrin.h", intrinsics_header}}};

// Those that the prelude lacks.
constexpr std::array indirect_headers{"bitset",  "cassert", "cfloat",  "climits", "cstring", "ctime",   "deque",
                                      "iomanip", "list",    "numbers", "queue",   "ranges",  "sstream", "stack"};

struct Respelling {
    Pattern theirs;
    const char* ours;
};

// There, std::uint64_t is an unsigned long long, and here an unsigned long. Here both have 64 bits, so to write the one
// for the other changes no value, and makes the types agree again.
std::string respelled(std::string line) {
    static const std::array respellings{
        Respelling{Pattern(R"(\blong\s+long\b|\b__int64\b)"), "long"},
        Respelling{Pattern(R"(\b(\d[\d']*|0[xXbB][\da-fA-F']+)([uU]?)(?:ll|LL)([uU]?)\b)"), "$1$2L$3"},
        Respelling{Pattern(R"(\b(U?)LLONG_(MAX|MIN)\b)"), "$1LONG_$2"},
        Respelling{Pattern(R"(\bl(lround|lrint|labs)\b)"), "$1"},
        Respelling{Pattern(R"(\bstd::((?:ceil|floor|log|log2|log10|exp|pow|sqrt|fabs|fmod)[fl])\b)"), "::$1"}};
    for (const Respelling& respelling : respellings) {
        line = respelling.theirs.replace_all(line, respelling.ours);
    }
    return line;
}

// There, a path may have backslashes and any letter case.
std::string with_plain_path(const std::string& line) {
    return trim(line).starts_with("#include") ? replace_all(lower(line), "\\", "/") : line;
}

// A missing file ends the compilation, so the names after it may be unknown too.
bool may_lack_a_header(std::string_view errors) {
    return says_any(errors, {"did you forget to", "is not a member of 'std", "'std::numbers' has not",
                             "'std::views' has not", "incomplete type", "in namespace 'std", "undefined template",
                             "undeclared identifier", "No such file", "file not found"});
}

}  // namespace

std::vector<SourceFile> headers_of_other_systems(std::string_view source) {
    std::vector<SourceFile> headers;
    for (const auto& [name, text] : replacements) {
        if (source.find(name) != std::string_view::npos) {
            headers.push_back({std::string(name), std::string(text)});
        }
    }
    return headers;
}

std::string made_portable(std::string_view source, std::string_view errors) {
    std::string text;
    if (may_lack_a_header(errors)) {
        for (const char* const name : indirect_headers) {
            text.append("#include <").append(name).append(">\n");
        }
        text += "#line 1\n";
    }
    while (!source.empty()) {
        const std::size_t length = std::min(source.find('\n'), source.size() - 1) + 1;
        text += respelled(with_plain_path(std::string(source.substr(0, length))));
        source.remove_prefix(length);
    }
    return text;
}

}  // namespace coinflip::grader::build
