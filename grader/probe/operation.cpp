#include "probe/operation.hpp"

#include <algorithm>
#include <new>
#include <optional>
#include <stdexcept>

#include "coinflip/support/not_implemented.hpp"
#include "probe/protocol.hpp"

namespace coinflip::grader::probe {
namespace {

std::string thrown(Outcome outcome, const char* text) { return encode(outcome, std::string(text).substr(0, 500)); }

}  // namespace

std::uint64_t allocation_count = 0;

std::string answer(const Operations& operations, std::string_view request) {
    try {
        const auto [name, seed, count, encoded] = Reader(request).read<Request>();
        const auto operation = std::ranges::find(operations, name, &Operation::name);
        if (operation == operations.end()) {
            throw std::logic_error("no such operation: " + name);
        }
        Reader arguments(encoded);
        Rng rng(seed);
        std::string reply = encode(Outcome::returned);
        operation->run(arguments, count, rng, reply);
        (void)rng();  // The caller's next draw, which must be a new word too.
        return reply;
    } catch (const NotImplemented& stub) {
        return encode(Outcome::not_implemented, stub.task());
    } catch (const std::invalid_argument& error) {
        return thrown(Outcome::invalid_argument, error.what());
    } catch (const std::out_of_range& error) {
        return thrown(Outcome::out_of_range, error.what());
    } catch (const std::length_error& error) {
        return thrown(Outcome::length_error, error.what());
    } catch (const std::bad_alloc& error) {
        return thrown(Outcome::bad_alloc, error.what());
    } catch (const std::bad_optional_access& error) {
        return thrown(Outcome::bad_optional_access, error.what());
    } catch (const std::exception& error) {
        return thrown(Outcome::other_exception, error.what());
    } catch (...) {
        return thrown(Outcome::other_exception, "not a std::exception");
    }
}

}  // namespace coinflip::grader::probe
