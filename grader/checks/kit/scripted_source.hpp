// A hash source for operations to hand to a submission. It runs inside the probe.
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "coinflip/support/hash_function.hpp"

namespace coinflip::grader {

// Hands out the scripted functions of each range in their order, then random ones, and records every draw.
class ScriptedSource final : public HashSource {
public:
    // A scripted function with this range serves a draw of any range.
    static constexpr std::size_t any_range = 0;

    ScriptedSource(std::vector<HashFunction> script, Rng& rng) : script_(std::move(script)), random_(rng) {}

    [[nodiscard]] const std::vector<HashFunction>& drawn() const { return drawn_; }

private:
    [[nodiscard]] HashFunction next(std::size_t range) override {
        const auto scripted = std::ranges::find_if(script_, [&](const HashFunction& function) {
            return function.range == range || function.range == any_range;
        });
        if (scripted == script_.end()) {
            drawn_.push_back(random_.draw(range));
        } else {
            drawn_.push_back({scripted->a, scripted->b, range});
            script_.erase(scripted);
        }
        return drawn_.back();
    }

    std::vector<HashFunction> script_;
    RandomHashSource random_;
    std::vector<HashFunction> drawn_;
};

inline constexpr std::string_view repeated_draw_hint =
    "Here the source handed out a function that had come up before. Keep it all the same, and do not draw again.";

// A script in which one function comes up `count` times, as it may by chance. A task that counts its draws keeps them
// all.
[[nodiscard]] inline std::vector<HashFunction> equal_draws(std::size_t count, Rng& rng) {
    const HashFunction function = RandomHashSource(rng).draw(1);
    return std::vector<HashFunction>(count, {function.a, function.b, ScriptedSource::any_range});
}

}  // namespace coinflip::grader
