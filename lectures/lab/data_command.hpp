// What `mincut`, `twosat` and `sketch` share: the input file, the seed, and the frame of the answer.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/json.hpp"
#include "coinflip/io/read_error.hpp"
#include "lab/commands.hpp"

namespace coinflip::lab {

// How an answer was reached, and how far it can be trusted.
struct Method {
    std::string_view name;
    std::string description;
    double error_probability = 0;
};

class DataCommand {
public:
    // Checks the options, so that a wrong call fails before any work is done.
    explicit DataCommand(const DataOptions& options);

    [[nodiscard]] std::uint64_t seed() const { return seed_; }

    // Calls `reader` with the file's bytes, and passes the reader's notes on to the user.
    template <class Reader>
    [[nodiscard]] auto read(const Reader& reader) {
        try {
            auto file = reader(read_input(options_.file));
            warn(file.notes);
            return file;
        } catch (const std::bad_alloc&) {
            throw UsageError(options_.file + ": there is not enough memory to read it");
        } catch (const io::ReadError& error) {
            throw UsageError(error.what());
        }
    }

    // Prints `json` or `text`, followed by the method, the error probability and the seed.
    void answer(const Json& json, std::string_view text, const Method& method) const;

    void write_dot(std::string_view dot) const;

private:
    void warn(const std::vector<std::string>& notes);

    DataOptions options_;
    std::uint64_t seed_;
    std::vector<std::string> warnings_;
};

// Tells the user, if work of about this many seconds counts as long, and returns whether it does.
bool announce_if_long(std::string_view work, double seconds, std::string_view remedy);

}  // namespace coinflip::lab
