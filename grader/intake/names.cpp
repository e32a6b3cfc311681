#include "intake/names.hpp"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "base/files.hpp"
#include "base/text.hpp"

namespace coinflip::grader::intake {
namespace {

std::vector<std::string_view> parts_of(std::string_view name) {
    std::vector<std::string_view> parts;
    while (!name.empty()) {
        parts.push_back(name.substr(0, name.find_first_of("/\\")));
        name.remove_prefix(std::min(parts.back().size() + 1, name.size()));
    }
    return parts;
}

// Replaces `text` and returns true if all of it is valid in `from`.
bool convert(std::string& text, const char* from, const char* to) {
    std::string converted(4 * text.size(), '\0');
    iconv_t converter = ::iconv_open(to, from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        throw_system_error(std::string("convert a name from ") + from);
    }
    char* in = text.data();
    char* out = converted.data();
    std::size_t left = text.size();
    std::size_t room = converted.size();
    ::iconv(converter, &in, &left, &out, &room);
    ::iconv_close(converter);
    if (left == 0) {
        text = converted.substr(0, converted.size() - room);
    }
    return left == 0;
}

bool is_utf8(std::string text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; }) ||
           convert(text, "UTF-8", "UTF-16LE");
}

bool drop_ending(std::string_view& name, std::initializer_list<std::string_view> endings) {
    for (const std::string_view ending : endings) {
        if (name.ends_with(ending)) {
            name.remove_suffix(ending.size());
            return true;
        }
    }
    return false;
}

}  // namespace

std::string normalised(std::string_view stored, const char* legacy_charset) {
    std::string text(stored);
    if (!is_utf8(text)) {
        convert(text, legacy_charset, "UTF-8");
    }
    std::string name;
    for (const std::string_view part : parts_of(text)) {
        const bool is_drive = name.empty() && part.size() == 2 && part.back() == ':';
        if (!part.empty() && part != "." && part != ".." && !is_drive) {
            name.append(name.empty() ? "" : "/").append(part);
        }
    }
    return name;
}

std::string base_name(std::string_view name) { return lower(name.substr(name.rfind('/') + 1)); }

bool is_clutter(std::string_view name) {
    const std::string lowered = lower(name);
    const std::vector<std::string_view> parts = parts_of(lowered);
    const auto is_generated = [](std::string_view folder) {
        return folder.starts_with('.') || folder == "build" || folder.starts_with("cmake-build-") ||
               folder == "cmakefiles" || folder == "__macosx";
    };
    if (parts.empty() || std::any_of(parts.begin(), parts.end() - 1, is_generated)) {
        return true;
    }
    std::string_view file = parts.back();
    return file.starts_with('.') || drop_ending(file, {"~", "#", ".bak", ".orig", ".swp", ".save"});
}

PlainName plain_name(std::string_view name) {
    const std::string base = base_name(name);
    std::string_view stem = base;
    if (constexpr std::string_view prefix = "copy of "; stem.starts_with(prefix)) {
        stem.remove_prefix(prefix.size());
    }
    // Endings pile up in any order: Canvas turns a second fks.cpp.txt into fks.cpp-1.txt.
    bool is_cpp = false;
    for (std::size_t before = 0; before != stem.size();) {
        before = stem.size();
        is_cpp = drop_ending(stem, {".cpp", ".cc", ".cxx", ".c++"}) || is_cpp;
        drop_ending(stem, {".txt", " copy", "-copy", "_copy", "(copy"});
        stem = stem.substr(0, stem.find_last_not_of("0123456789 -_()") + 1);
    }
    return {std::string(stem), is_cpp};
}

}  // namespace coinflip::grader::intake
