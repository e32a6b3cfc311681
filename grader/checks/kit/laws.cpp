// The laws that hold for every operation of every assignment, so that no check has to state them.
//
// 1. No random word is used twice, within a call or by the next. probe/inside/draws.hpp watches each draw.
// 2. Two objects of one shape do not affect each other. Where the code has a variable that outlives a call, small
//    inputs take turns with their neighbours. Those differ in one number, one element, or their functions and seeds.
//
// A breach is a remark, and not at once a failure, since it may be a fault that another check has already charged.
#include <algorithm>

#include "checks/kit/trial.hpp"

namespace coinflip::grader {
namespace {

constexpr int neighbours_of_each_input = 48;

}  // namespace

bool Trial::reused_words() const { return std::ranges::any_of(client_.history(), &probe::Exchange::reused_words); }

std::optional<Failure> Trial::failure_on(const AnyCase& one) {
    try {
        try_case(one);
    } catch (const Failure& failure) {
        return witnessed(failure);
    } catch (const probe::TooSlow&) {
        return Failure(Verdict::timed_out, {});
    }
    return std::nullopt;
}

bool Trial::passes_after(const AnyCase& earlier, const AnyCase& one) {
    std::optional<Failure> failure = failure_on(one);
    if (!failure) {
        return true;
    }
    // Only the difference is held against the code, so the neighbour need not be an input that the check would make.
    client_.restart();
    if (failure->witness && !failure_on(one)) {
        failure->message +=
            " On its own, this input gets the right answer. It goes wrong after a call on a similar one.";
        const std::string code = fmt::format("{{\n{}\n}}\n{}", earlier.paste(), one.paste());
        failure->reproduction = code.size() <= longest_reproduction ? code : "";
        remarks_.kept_state = std::move(failure);
    }
    return false;
}

void Trial::alternate_with_neighbours(const AnyCase& one) {
    int left = neighbours_of_each_input;
    const std::unique_ptr<AnyCase> neighbour = one.copy();
    const auto take_turns = [&](const AnyCase& other) {
        if (left > 0 && other.legal()) {
            left = passes_after(one, other) && passes_after(other, one) ? left - 1 : 0;
        }
    };
    Rng own(client_.history().size());  // Drawing from rng() would change the inputs that follow.
    for (const bool reverses : {false, true}) {
        const std::unique_ptr<AnyCase> twin = one.copy();
        Redrawing redrawing{own, reverses};
        twin->redraw(redrawing);
        take_turns(*twin);
    }
    // A shrinker that keeps no change goes through every single one.
    Shrinker changes(
        [&] {
            take_turns(*neighbour);
            return false;
        },
        [&] { return left <= 0; });
    neighbour->minimise(changes);
}

}  // namespace coinflip::grader
