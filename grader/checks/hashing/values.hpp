// Evaluation is deterministic, so it is compared with the reference on parameters that the grader chooses.
#pragma once

#include "checks/hashing/families.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {

// A function on one-word keys, with keys to try it on.
template <class Family>
struct WordCase {
    using Of = Family;
    typename Family::Function h;
    Inputs<Family> keys;

    [[nodiscard]] typename Family::Function function() const { return h; }
    [[nodiscard]] Inputs<Family> inputs() const { return keys; }
};

inline CarterWegmanFamily family_of(const hashing::CarterWegman& h) { return {h.p, h.m}; }
inline MultiplyShiftFamily family_of(const hashing::MultiplyShift& h) { return {h.word_bits, h.slot_bits}; }
inline AffineFamily family_of(const hashing::Affine& h) { return {h.p}; }
inline DotProductFamily family_of(const hashing::DotProduct& h) { return {h.p, h.a.size()}; }

inline std::string_view edge_of(const hashing::CarterWegman& h) { return h.m == 1 ? "there is only one slot" : ""; }
inline std::string_view edge_of(const hashing::MultiplyShift& h) {
    return h.slot_bits == h.word_bits ? "slot_bits equals word_bits" : "";
}
inline std::string_view edge_of(const hashing::Affine& h) { return h.a == 0 ? "a is 0" : ""; }
inline std::string_view edge_of(const hashing::DotProduct& h) { return h.a.empty() ? "the key has no blocks" : ""; }

inline bool is_within(Key key, std::uint64_t largest) { return key <= largest; }
inline bool is_within(const Numbers& key, std::uint64_t largest) {
    return std::ranges::all_of(key, [&](std::uint64_t block) { return block <= largest; });
}

inline std::string as_argument(Key key) { return literal(key); }
inline std::string as_argument(const Numbers& key) { return "std::vector<std::uint64_t>" + literal(key); }

template <class Case>
bool meets_preconditions(const Case& input) {
    const auto family = family_of(input.function());
    if (!is_legal(family)) {
        return false;
    }
    const Description description = describe(family);
    return std::ranges::equal(description.fields, values_of(input.function()), &Field::allows) &&
           std::ranges::all_of(input.inputs(),
                               [&](const auto& key) { return is_within(key, description.largest_key); });
}

template <class Case>
void expect_values(Trial& trial, std::string_view type, const std::vector<Case>& cases) {
    const auto holds = [&](const Case& input) {
        const auto h = input.function();
        const auto keys = input.inputs();
        const Numbers values = trial.call<&evaluate<typename Case::Of>>(h, keys);
        if (values.size() != keys.size()) {
            fail("{} keys gave {} values.", keys.size(), values.size());
        }
        for (std::size_t i = 0; i < keys.size(); ++i) {
            if (values[i] != h(keys[i])) {
                const std::string call = fmt::format("{}{} sent the key {}", type, literal(h), literal(keys[i]));
                fail("{} to {}; the formula gives {}.",
                     call.size() <= 300 ? call : fmt::format("A {} sent a long key", type), values[i], h(keys[i]));
            }
        }
    };
    const auto paste = [&](const Case& input) {
        const auto h = input.function();
        std::string code = fmt::format("const {} h{};", type, literal(h));
        for (const auto& key : input.inputs()) {
            code += fmt::format("\nCHECK(h({}) == {});", as_argument(key), literal(h(key)));
        }
        return code;
    };
    trial.expect_all(
        cases, {.holds = holds, .paste = paste, .legal = meets_preconditions<Case>, .edge = [](const Case& input) {
                    return edge_of(input.function());
                }});
}

// Both ends of the domain, keys that 32 bits or a sign bit would spoil, and random ones.
inline std::vector<Key> keys_up_to(Key largest, Rng& rng) {
    std::vector<Key> keys{0, 1, 2, largest / 2 + 1, largest - 1, largest, Key{1} << 32, Key{1} << 60, Key{1} << 63};
    std::erase_if(keys, [&](Key key) { return key > largest; });
    while (keys.size() < 24) {
        keys.push_back(largest == Rng::max() ? rng() : rng.below(largest + 1));
    }
    return keys;
}

// Sets b so that the sum is `target` modulo p. At 0 and p - 1, a hand-written reduction is most often off by one.
inline std::uint64_t offset_for(std::uint64_t rest, std::uint64_t target, std::uint64_t p) {
    return target >= rest ? target - rest : p - (rest - target);
}

// Each family's first and last function, and `draws` random ones.
template <class Family>
std::vector<WordCase<Family>> word_cases(const std::vector<Family>& families, int draws, Rng& rng) {
    std::vector<WordCase<Family>> cases;
    for (const Family& family : families) {
        const Description description = describe(family);
        const auto add = [&](const typename Family::Function& h) {
            cases.push_back({h, keys_up_to(description.largest_key, rng)});
        };
        for (int draw = 0; draw < draws; ++draw) {
            add(family.draw(rng));
            if constexpr (requires { family.p; }) {
                auto& [h, keys] = cases.back();
                const std::uint64_t product = hashing::Affine{h.a, 0, h.p}(keys.back());
                h.b = draw < 2 ? offset_for(product, draw == 0 ? 0 : h.p - 1, h.p) : h.b;
            }
        }
        Numbers values(description.fields.size());
        std::ranges::transform(description.fields, values.begin(), &Field::least);
        add(member(family, values));
        std::ranges::transform(description.fields, values.begin(), &Field::most);
        add(member(family, values));
    }
    return cases;
}

}  // namespace coinflip::grader::hashing_checks
