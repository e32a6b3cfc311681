// What a check claims of every input, and the form in which a Trial tries one input and shrinks it.
#pragma once

#include <functional>
#include <string>
#include <utility>

#include "checks/kit/shrink.hpp"
#include "result/failure.hpp"

namespace coinflip::grader {

// Something that must hold for every legal input.
template <class Case>
struct Property {
    std::function<void(const Case&)> holds;            // Calls the submission, and `fail` if it is wrong.
    std::function<std::string(const Case&)> paste;     // The body of a doctest case that shows the failure.
    std::function<bool(const Case&)> legal = nullptr;  // Keeps shrinking within the task's preconditions.
    // Marks a short input with large numbers, on which right code may be too slow to finish.
    std::function<bool(const Case&)> large = nullptr;
    std::function<Picture(const Case&)> picture = nullptr;  // Of the smallest input that fails.
};

// A property, bound to an input that can be shrunk.
class AnyCase {
public:
    virtual ~AnyCase() = default;

    virtual void holds() const = 0;
    [[nodiscard]] virtual std::string paste() const = 0;
    [[nodiscard]] virtual bool legal() const = 0;
    [[nodiscard]] virtual bool large() const = 0;
    [[nodiscard]] virtual Picture picture() const = 0;
    virtual void minimise(Shrinker& shrinker) = 0;
};

template <class Case>
class CaseOf final : public AnyCase {
public:
    CaseOf(const Property<Case>& property, Case input) : property_(property), input_(std::move(input)) {}

    void holds() const override { property_.holds(input_); }
    [[nodiscard]] std::string paste() const override { return property_.paste(input_); }
    [[nodiscard]] bool legal() const override { return !property_.legal || property_.legal(input_); }
    [[nodiscard]] bool large() const override { return property_.large && property_.large(input_); }
    [[nodiscard]] Picture picture() const override { return property_.picture ? property_.picture(input_) : Picture{}; }
    void minimise(Shrinker& shrinker) override { shrinker.minimise(input_); }

private:
    const Property<Case>& property_;
    Case input_;
};

}  // namespace coinflip::grader
