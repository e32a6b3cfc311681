// The files that a batch folder keeps for good: sources, sheets and rosters, each under the digest of its contents.
#pragma once

#include <map>
#include <string>

#include "base/files.hpp"

namespace coinflip::grader::batch {

class Store {
public:
    explicit Store(fs::path folder) : folder_(std::move(folder)) {}

    // Returns the digest. Nothing is written before flush().
    std::string add(std::string contents);

    [[nodiscard]] bool has(const std::string& digest) const;
    [[nodiscard]] std::string get(const std::string& digest) const;
    void flush();

private:
    fs::path folder_;
    std::map<std::string, std::string> unwritten_;
};

}  // namespace coinflip::grader::batch
