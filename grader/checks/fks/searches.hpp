// What tasks 1 to 3 share: each searches for good functions among those that a source hands out.
#pragma once

#include <array>

#include "checks/fks/inputs.hpp"
#include "checks/fks/layout.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {

// What a check demands of a scripted call.
enum class Demand { layout, draws };

// Past the round numbers that people give up at, and shallow enough for a solution that retries by recursion.
inline constexpr std::uint64_t drought_length = 12000;

template <auto Scripted>
void verify_call(Trial& trial, const Staged& staged, Demand demand) {
    const auto result = trial.call_seeded<Scripted>(staged.seed, staged.entries, staged.script);
    if (demand == Demand::layout) {
        verify_layout(staged.entries, result);
    } else {
        verify_draws(staged.entries, result);
    }
}

// `test` names the function of public_tests.cpp that makes the call and checks its result.
template <auto Scripted>
void expect_staged(Trial& trial, const std::vector<Staged>& cases, Demand demand, std::string_view test) {
    const auto holds = [&](const Staged& staged) { verify_call<Scripted>(trial, staged, demand); };
    const auto paste = [&](const Staged& staged) {
        return fmt::format("Script source({}, {});\n{}({}, source);", literal(staged.script), literal(staged.seed),
                           test, literal(staged.entries));
    };
    const auto legal = [](const Staged& staged) {
        return !staged.entries.empty() && has_distinct_keys(staged.entries);
    };
    trial.expect_all(cases, {.holds = holds, .paste = paste, .legal = legal, .edge = [](const Staged& staged) {
                                 return edge_of(staged.entries);
                             }});
}

// The search must outlast a drought of this range, unless it is `optional` and no function of that range is drawn.
template <auto Counted>
void expect_outlasted(Trial& trial, const Entries& entries, std::size_t range, bool optional = false) {
    const Seed seed = trial.seed();
    const Drought drought{range, drought_length};
    const bool refused = trial.refuses(call_of<Counted>(entries, drought), seed);
    const std::uint64_t draws = refused ? 0 : trial.call_seeded<Counted>(seed, entries, drought);
    if (refused || (draws <= drought_length && (draws > 0 || !optional))) {
        fail(Hint{"No number of failures is a reason to give up, or proof of a repeated key. Keep drawing until a "
                  "function is good."},
             "The first {} functions of range {} sent all keys to one place, and the search {}.", drought_length, range,
             refused ? "threw std::invalid_argument" : fmt::format("ended after {} of them", draws));
    }
}

// Each shape is a number of entries, and how many of them share a key.
template <auto Counted>
void expect_refusals(Trial& trial, std::string_view task, const std::vector<std::array<std::size_t, 2>>& shapes) {
    // Code that refuses everything must earn nothing.
    (void)trial.call_seeded<Counted>(trial.seed(), awkward_entries(5, trial.rng()), Drought{});
    for (const auto& [count, copies] : shapes) {
        for (const bool same_value : {false, true, false, true}) {
            const Entries entries = with_repeated_key(count, copies, same_value, trial.rng());
            if (!trial.refuses(call_of<Counted>(entries, Drought{}), trial.seed())) {
                fail("{} accepted {} entries of which {} share a key, with {}. It must throw std::invalid_argument.",
                     task, count, copies, same_value ? "the same value" : "different values");
            }
        }
    }
}

// Every solution stops at the first good draw, and each is good with probability above 1/2 by Markov's inequality,
// so its number of draws is geometric with a mean below 2. The range is a power of two, where the family is exactly
// universal. `call` is C++ that searches for `entries` with `source`.
template <auto Counted>
void expect_two_draws(Trial& trial, const std::string& quantity, std::size_t n, std::size_t range,
                      std::string_view call) {
    const Entries entries = awkward_entries(n, trial.rng());
    const std::string test =
        fmt::format("const std::vector<Entry> entries{};\nScript source({{}}, rng());\n{}\nreturn source.drawn.size();",
                    literal(entries), call);
    trial.expect_mean(call_of<Counted>(entries, Drought{range, 0}),
                      {.quantity = quantity, .at_most = 2, .detect = 1.15, .spread = 1, .test = test},
                      [&](std::uint64_t draws) {
                          if (draws == 0) {
                              fail("No function of range {} was drawn for {} entries.", range, n);
                          }
                          return draws;
                      });
}

template <auto Counted>
Workload one_search(std::size_t n, Rng& rng) {
    return {call_of<Counted>(large_case(n, rng).entries, Drought{})};
}

}  // namespace coinflip::grader::fks_checks
