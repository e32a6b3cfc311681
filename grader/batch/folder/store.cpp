#include "batch/folder/store.hpp"

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "batch/folder/folder.hpp"

namespace coinflip::grader::batch {

std::string Store::add(std::string contents) {
    std::string name = digest({contents});
    unwritten_.emplace(name, std::move(contents));
    return name;
}

bool Store::has(const std::string& digest) const { return unwritten_.contains(digest) || fs::exists(folder_ / digest); }

std::string Store::get(const std::string& digest) const {
    if (const auto found = unwritten_.find(digest); found != unwritten_.end()) {
        return found->second;
    }
    std::string contents = read_file(folder_ / digest);
    if (coinflip::digest({contents}) != digest) {
        throw UsageError((folder_ / digest).string() + " is damaged; restore it, or give its export or sheet again");
    }
    return contents;
}

void Store::flush() {
    for (const auto& [name, contents] : unwritten_) {
        update_file(folder_ / name, contents);
    }
    unwritten_.clear();
}

}  // namespace coinflip::grader::batch
