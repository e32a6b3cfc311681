// What a Trial makes of faults in a check, and what its seeds give away.
#include "checks/kit/trial.hpp"

#include <doctest/doctest.h>

#include <set>

#include "base/errors.hpp"
#include "fake_guest.hpp"

namespace coinflip::grader {
namespace {

bool toss(Rng& rng) { return rng.coin(); }
bool toss_unfairly(Rng& rng) { return rng.below(10) < 9; }

struct Performed {
    std::optional<Failure> failure;
    std::vector<Figure> figures;
    Remarks remarks;
};

// The submission is `Answer`, and the reference is `toss`.
template <auto Answer = toss>
Performed performed(void (*run)(Trial&), std::size_t decisions = 0, probe::Limits limits = {}) {
    fake_probe = [](const std::string& request) {
        return probe::answer({{probe::name_of<toss>(), probe::run_operation<Answer>}}, request);
    };
    const probe::Program program{.limits = limits};
    const probe::Operations reference = probe::offer<toss>();
    probe::Client client(program, reference);
    Trial trial(client, 1);
    std::optional<Failure> failure = trial.perform({.id = "sample", .decisions = decisions, .run = run});
    return {std::move(failure), trial.figures(), trial.remarks()};
}

void expect_fair(Trial& trial) {
    trial.expect_rate(call_of<toss>(), {"It came up heads", exactly(0.5), 0.05}, [](bool heads) { return heads; });
}

TEST_CASE("an exception in a check or in the planning of a test is never a verdict") {
    CHECK_THROWS_AS(performed([](Trial&) { throw std::out_of_range("at"); }), GraderError);
    CHECK_THROWS_AS(performed([](Trial&) { throw std::bad_alloc(); }), GraderError);
    const auto impossible_claim = [](Trial& trial) {
        trial.expect_rate(call_of<toss>(), {"It came up heads", exactly(0.5), 0}, [](bool heads) { return heads; });
    };
    CHECK_THROWS_AS(performed(impossible_claim, 1), GraderError);
    CHECK_THROWS_WITH(performed(expect_fair, 2), "sample declares 2 decisions but made 1");
}

TEST_CASE("a reply that cannot be read is the submission's doing") {
    CHECK(performed([](Trial&) { throw probe::Malformed(); }).failure.value().verdict == Verdict::crashed);
}

TEST_CASE("code too slow for all its trials is judged on those that it finished") {
    const probe::Limits tight{.cpu_seconds = 1, .cpu_factor = 0};
    const std::uint64_t planned = performed(expect_fair, 1).figures.at(0).trials;
    fake_steps = static_cast<std::uint64_t>(tight.fixed_steps() / 10);
    const Performed fair = performed(expect_fair, 1, tight);
    const Performed unfair = performed<toss_unfairly>(expect_fair, 1, tight);
    fake_steps = 0;
    CHECK((fair.remarks.cut_short && !fair.failure));
    CHECK(fair.figures.at(0).trials < planned);
    CHECK(fair.figures.at(0).miss == 1);
    CHECK(fair.figures.at(0).false_fail <= error_budget.false_fail);
    CHECK((unfair.remarks.cut_short && unfair.failure));
}

TEST_CASE("neither the seeds nor the inputs that feedback shows are a stream from the check's own seed") {
    const probe::Program program;
    const probe::Operations none;
    probe::Client client(program, none);
    Trial trial(client, 1);
    Rng stream(1);
    std::set<std::uint64_t> words;
    for (int index = 0; index < 100; ++index) {
        words.insert({stream(), trial.rng()(), static_cast<std::uint64_t>(trial.seed())});
    }
    CHECK(words.size() == 300);
}

}  // namespace
}  // namespace coinflip::grader
