// The task fixes the distribution of a draw: its fields are uniform and independent. So every chance in this file is
// exact for any correct solution, whichever way it uses the generator.
#pragma once

#include <fmt/ranges.h>

#include "checks/hashing/families.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {

template <class Family>
struct Draw {
    Family family;
    Seed seed{};
};

// Declares the drawn function `h`.
inline std::string test_of_draw(const Description& description) {
    return fmt::format("const auto h = {};", description.draw);
}

inline std::string test_of_draw(const Description& description, const std::string& result) {
    return fmt::format("{}\nreturn {};", test_of_draw(description), result);
}

// Turns the values of a drawn function into their ranks. Fails if one is not allowed.
inline Numbers ranks_of(const Description& description, Numbers values) {
    // A wrong number of values shows first as a wrong "a.size()".
    for (std::size_t i = 0; i < description.fields.size(); ++i) {
        const Field& field = description.fields[i];
        if (!field.allows(values.at(i))) {
            fail("{} returned {} = {}; it must be {}.", description.draw, field.name, values[i],
                 field.count == 1
                     ? std::to_string(field.least)
                     : fmt::format("{}from {} to {}", field.step == 2 ? "odd and " : "", field.least, field.most()));
        }
        values[i] = field.rank(values[i]);
    }
    return values;
}

template <class Family>
void expect_legal_draws(Trial& trial, const std::vector<Family>& families) {
    std::vector<Draw<Family>> draws(families.size());
    std::ranges::transform(families, draws.begin(), [&](const Family& each) {
        return Draw<Family>{each, trial.seed()};
    });
    const auto holds = [&](const Draw<Family>& draw) {
        ranks_of(describe(draw.family), values_of(trial.call_seeded<&draw_from<Family>>(draw.seed, draw.family)));
    };
    const auto paste = [](const Draw<Family>& draw) {
        const Description description = describe(draw.family);
        std::string code = fmt::format("Rng rng({});\nconst auto h = {};", literal(draw.seed), description.draw);
        for (const Field& field : description.fields) {
            const auto require = [&](std::string_view relation, std::uint64_t value) {
                code += fmt::format("\nREQUIRE(h.{} {} {});", field.name, relation, literal(value));
            };
            if (field.count > 1 && field.least > 0) {
                require(field.step == 2 ? "% 2 ==" : ">=", field.least);
            }
            require(field.count == 1 ? "==" : "<=", field.most());
        }
        return code;
    };
    trial.expect_all(draws, {holds, paste, [](const Draw<Family>& draw) { return is_legal(draw.family); }});
}

// The events speak of the ranks of a drawn function's fields.
template <class Family>
void expect_of_draws(Trial& trial, const Family& family, const Events<Numbers>& events) {
    trial.expect_events(call_of<&draw_from<Family>>(family), events, [description = describe(family)](const auto& h) {
        return ranks_of(description, values_of(h));
    });
}

// Each value of each field is equally likely, if none has many.
template <class Family>
void expect_every_value(Trial& trial, const Family& family, double detect) {
    const Description description = describe(family);
    Events<Numbers> events;
    for (std::size_t i = 0; i < description.fields.size(); ++i) {
        if (const Field& field = description.fields[i]; field.count > 1) {
            Numbers values;
            for (std::uint64_t rank = 0; rank < field.count; ++rank) {
                values.push_back(field.at(rank));
            }
            events.add_outcomes(
                Distribution<std::uint64_t>{fmt::format("The value of {} from {}", field.name, description.draw),
                                            equally_likely(values), detect, "", test_of_draw(description)},
                Expression{[=](const Numbers& ranks) { return field.at(ranks[i]); }, "h." + field.name});
        }
    }
    expect_of_draws(trial, family, events);
}

// Each function of a small family is equally likely. This is the joint distribution, so it covers independence. A bias
// in one field is spread over many functions, which is why expect_every_value() is needed too.
template <class Family>
void expect_every_function(Trial& trial, const Family& family) {
    const Description description = describe(family);
    std::vector<Field> drawn = description.fields;
    std::erase_if(drawn, [](const Field& field) { return field.count == 1; });
    std::vector<std::string> names(drawn.size());
    std::ranges::transform(drawn, names.begin(), &Field::name);
    const auto drawn_values = [&](const Numbers& ranks) {
        Numbers values;
        for (std::size_t i = 0; i < ranks.size(); ++i) {
            values.insert(values.end(), description.fields[i].count > 1 ? 1 : 0, description.fields[i].at(ranks[i]));
        }
        return values;
    };
    const Chances<Numbers> chances = equally_likely(every_choice(drawn));
    Events<Numbers> events;
    events.add_outcomes(
        Distribution<Numbers>{
            fmt::format("The function {{{}}} from {}", fmt::join(names, ", "), description.draw), chances,
            chances[0].second / 3,
            "Each field needs a draw of its own, over its whole range. Moving a forbidden value to its "
            "neighbour makes that one twice as likely.",
            test_of_draw(description)},
        Expression{drawn_values, fmt::format("std::vector<std::uint64_t>{{h.{}}}", fmt::join(names, ", h."))});
    expect_of_draws(trial, family, events);
}

// The share of the numbers below `count` that have this bit set.
inline double share_with_bit(std::uint64_t count, unsigned bit) {
    const std::uint64_t run = std::uint64_t{1} << bit;
    const std::uint64_t rest = count % (2 * run);
    const std::uint64_t with_bit = (count - rest) / 2 + (rest > run ? rest - run : 0);
    return static_cast<double>(with_bit) / static_cast<double>(count);
}

// A question about one field's rank: whether it has a given bit set or, with no bit, whether it is below `limit`.
struct Feature {
    std::size_t field = 0;
    std::uint64_t bit = 0;
    std::uint64_t limit = 0;
    std::string words;
    double chance = 0;
    std::string condition;  // As C++.

    [[nodiscard]] bool holds(const Numbers& ranks) const {
        return bit != 0 ? (ranks[field] & bit) != 0 : ranks[field] < limit;
    }
};

// The first two features are the coarsest and the finest: the lower half, and the lowest bit.
inline std::vector<Feature> features_of(const std::vector<Field>& fields, std::size_t index) {
    const Field& field = fields[index];
    const auto below = [&](std::uint64_t limit) {
        return Feature{index,
                       0,
                       limit,
                       fmt::format("{} below {}", field.name, field.at(limit)),
                       static_cast<double>(limit) / static_cast<double>(field.count),
                       fmt::format("h.{} < {}", field.name, literal(field.at(limit)))};
    };
    const auto with_bit = [&](unsigned bit) {
        const std::string number = field.step == 1 && field.least == 1 ? field.name + " - 1" : field.name;
        return Feature{index,
                       std::uint64_t{1} << bit,
                       0,
                       fmt::format("bit {} of {} set", bit + field.step - 1, number),
                       share_with_bit(field.count, bit),
                       fmt::format("((h.{}) >> {}) % 2 == 1", number, bit + field.step - 1)};
    };
    std::vector<Feature> features{below(field.count / 2), with_bit(0), below(field.count / 4),
                                  below(field.count / 4 * 3)};
    for (const unsigned bit : {1U, 7U, 15U, 30U, 31U, 32U, 47U}) {
        if (field.count >> bit > 1) {
            features.push_back(with_bit(bit));
        }
    }
    return features;
}

// A large family cannot be listed. Test each field's high and low bits, alone and together with each other field's.
template <class Family>
void expect_even_spread(Trial& trial, const Family& family) {
    const Description description = describe(family);
    Events<Numbers> events;
    const auto add = [&](const std::string& words, double chance, const auto& happened) {
        events.add({fmt::format("{} returned a function with {}", description.draw, words), exactly(chance), 0.08,
                    "A small family was drawn evenly and a large one was not. Reducing a word modulo a large "
                    "number is biased, and an int or a double holds too few bits.",
                    test_of_draw(description)},
                   happened);
    };
    std::vector<Feature> earlier;
    for (std::size_t index = 0; index < description.fields.size(); ++index) {
        if (description.fields[index].count == 1) {
            continue;
        }
        const std::vector<Feature> own = features_of(description.fields, index);
        for (const Feature& one : own) {
            add(one.words, one.chance,
                Expression{[=](const Numbers& ranks) { return one.holds(ranks); }, one.condition});
        }
        for (const Feature& other : earlier) {
            const Feature& one = own[other.bit];
            add(other.words + " and " + one.words, other.chance * one.chance,
                Expression{[=](const Numbers& ranks) { return other.holds(ranks) && one.holds(ranks); },
                           other.condition + " && " + one.condition});
        }
        earlier.insert(earlier.end(), own.begin(), own.begin() + 2);
    }
    expect_of_draws(trial, family, events);
}

inline constexpr std::string_view seed_hint =
    "Take all randomness from the rng parameter: not from rand, time or std::random_device.";

// Each family here has more than 2^60 functions, so two seeds agree on four draws with probability below 2^-240.
template <class Family>
void expect_seeded_draws(Trial& trial, const Family& family) {
    trial.expect_seeded(call_of<&draw_from<Family>>(family), 4, 0x1p-240, test_of_draw(describe(family), "h"));
}

}  // namespace coinflip::grader::hashing_checks
