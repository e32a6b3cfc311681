// Packs files into an archive in memory, one at a time.
#pragma once

#include <ctime>
#include <memory>
#include <string>
#include <string_view>

struct archive;

namespace coinflip::grader::package {

enum class Archive { zip, tar };

// Every member throws GraderError if libarchive refuses.
class Packer {
public:
    // Each file gets the date `modified`.
    Packer(Archive format, std::time_t modified);
    Packer(const Packer&) = delete;
    Packer& operator=(const Packer&) = delete;

    // `name` is a relative path in UTF-8.
    void add(const std::string& name, std::string_view contents, unsigned mode = 0644);

    [[nodiscard]] std::string finish();

private:
    void require(long status) const;

    std::time_t modified_;
    std::string bytes_;
    std::unique_ptr<archive, int (*)(archive*)> writer_;
};

}  // namespace coinflip::grader::package
