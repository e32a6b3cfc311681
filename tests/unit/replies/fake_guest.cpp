#include "fake_guest.hpp"

#include "probe/protocol.hpp"
#include "probe/wire.hpp"
#include "sandbox/guest.hpp"

namespace coinflip::grader::sandbox {

class Guest::Process {
public:
    std::string unread;
};

// The signatures are those of the real class.
// NOLINTBEGIN(readability-convert-member-functions-to-static, performance-unnecessary-value-param)
Guest::Guest(Kind /*kind*/, const std::filesystem::path& /*program*/, GuestLimits /*limits*/)
    : process_(std::make_unique<Process>()) {}

Guest::~Guest() = default;

bool Guest::send(std::string_view bytes) {
    const std::string reply = fake_probe(probe::Reader(bytes).read<std::string>());
    process_->unread += probe::encode(probe::Header{.length = reply.size(), .steps = fake_steps}) + reply;
    return true;
}

bool Guest::receive(std::span<char> bytes) {
    const std::size_t count = process_->unread.copy(bytes.data(), bytes.size());
    process_->unread.erase(0, count);
    return count == bytes.size();
}

Ending Guest::ending() const { return {}; }

std::string Guest::output() { return {}; }
// NOLINTEND(readability-convert-member-functions-to-static, performance-unnecessary-value-param)

}  // namespace coinflip::grader::sandbox
