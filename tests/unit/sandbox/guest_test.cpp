#include "sandbox/guest.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "base/errors.hpp"
#include "unit/sandbox/helpers.hpp"

namespace coinflip::grader::sandbox {
namespace {

using Cause = Ending::Cause;

// Reads a deed and a path, does the deed and answers "k".
constexpr const char* sample_source = R"(
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>
#include <cassert>
#include <chrono>
#include <csignal>
#include <cstring>
#include <iostream>
#include <random>
#include <pthread.h>
#include <thread>
int recurse(volatile int depth) { return recurse(depth + 1) + depth; }
void act(const std::string& deed, const char* path) {
    static char block[65536];
    if (deed == "echo") for (long n; (n = read(3, block, sizeof block)) > 0;) write(3, block, n);
    if (deed == "exit") exit(7);
    if (deed == "last-words") { write(3, "k", 1); exit(7); }
    if (deed == "assert") assert(deed.empty());
    if (deed == "recurse") exit(recurse(0));
    if (deed == "spin") for (volatile int i = 0;; i = 0) {}
    if (deed == "work") while (clock() < CLOCKS_PER_SEC / 8) {}
    if (deed == "sleep") pause();
    if (deed == "doze") for (;;) usleep(1000);
    if (deed == "stop") raise(SIGSTOP);
    if (deed == "flood") for (;;) std::cout << "spam";
    if (deed == "close") { close(3); pause(); }
    if (deed == "allocate") for (int i = 0; i < 512; ++i) { char* volatile p = new char[1 << 20]; memset(p, 1, 1 << 20); }
    if (deed == "open") open(path, O_WRONLY | O_CREAT, 0600);
    if (deed == "fork" && fork() == 0) _exit(0);
    if (pthread_t t; deed == "thread") pthread_create(&t, nullptr, [](void* p) { return p; }, nullptr);
    if (deed == "exec") execl(path, path, nullptr);
    if (deed == "socket") socket(AF_UNIX, SOCK_STREAM, 0);
    if (deed == "signal") kill(getppid(), 0);
    if (deed == "inherit") {
        assert(environ[0] == nullptr && read(0, block, 1) == 0);
        for (int descriptor = 4; descriptor < 256; ++descriptor) assert(close(descriptor) != 0);
    }
    if (deed == "harmless") {
        std::random_device{}();
        std::chrono::system_clock::now();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        try { throw time(nullptr); } catch (...) {}
        std::vector<int> numbers(100000);
        qsort(numbers.data(), numbers.size(), sizeof(int), [](const void*, const void*) { return 0; });
        std::cout << "out" << std::endl;
        std::cerr << "err";
    }
}
std::string word() {
    std::string text;
    for (char c; read(3, &c, 1) == 1 && c != '\n';) text += c;
    return text;
})";

const fs::path& sample() {
    static const build::Built built = build::compile(
        testing::program_job(sample_source, R"(auto deed = word(); act(deed, word().c_str()); write(3, "k", 1);)"));
    if (!built.program) {
        throw GraderError(built.errors);
    }
    return *built.program;
}

GuestLimits roomy() {
    return {.cpu_seconds = 10, .sleep_seconds = 0.2, .memory_bytes = std::size_t{256} << 20, .output_bytes = 100'000};
}

bool performs(Guest& guest, const std::string& deed, const std::string& path = "") {
    char answer = 0;
    return guest.send(deed + "\n" + path + "\n") && guest.receive({&answer, 1}) && answer == 'k';
}

Ending ending_of(const std::string& deed, const GuestLimits& limits = roomy(), const std::string& path = "") {
    Guest guest(Kind::bubblewrap, sample(), limits);
    REQUIRE_FALSE(performs(guest, deed, path));
    return guest.ending();
}

TEST_CASE("bytes make the round trip, and the grader's own pauses are not the guest's sleep") {
    Guest guest(Kind::bubblewrap, sample(), roomy());
    REQUIRE(guest.send("echo\n\n"));
    std::this_thread::sleep_for(std::chrono::milliseconds(300));
    for (const std::size_t size : {1, 7, 100'000}) {
        const std::string sent = std::string(size, 'a') + std::to_string(size);
        std::string received(sent.size(), ' ');
        REQUIRE(guest.send(sent));
        REQUIRE(guest.receive(received));
        CHECK(received == sent);
    }
}

TEST_CASE("clocks, randomness, short sleeps, exceptions and printing work") {
    Guest guest(Kind::bubblewrap, sample(), roomy());
    CHECK(performs(guest, "harmless"));
    CHECK(guest.output() == "out\nerr");
}

TEST_CASE("a guest inherits no environment, no input and no other descriptor") {
    const Descriptor leaked(::dup(1));
    Guest guest(Kind::bubblewrap, sample(), roomy());
    CHECK(performs(guest, "inherit"));
}

TEST_CASE("an exit and a crash keep their codes") {
    const Ending exit = ending_of("exit");
    CHECK((exit.cause == Cause::exited && exit.code == 7));
    const Ending abort = ending_of("assert");
    CHECK((abort.cause == Cause::signalled && abort.code == SIGABRT));
    const Ending overflow = ending_of("recurse");
    CHECK((overflow.cause == Cause::signalled && overflow.code == SIGSEGV));
}

TEST_CASE("writing to a guest that has ended fails, and its last words still arrive") {
    Guest guest(Kind::bubblewrap, sample(), roomy());
    CHECK_FALSE(guest.send("last-words\n\n" + std::string(4'000'000, ' ')));
    char answer = 0;
    CHECK((guest.receive({&answer, 1}) && answer == 'k'));
    CHECK_FALSE(guest.receive({&answer, 1}));
    CHECK(guest.ending().code == 7);
}

TEST_CASE("opening a file fails, and processes, threads, sockets and signals are forbidden") {
    const TemporaryFolder folder;
    const fs::path canary = folder.path() / "canary";
    for (const std::string deed : {"fork", "thread", "exec", "socket", "signal", "stop"}) {
        CAPTURE(deed);
        CHECK(ending_of(deed, roomy(), canary).cause == Cause::forbidden_call);
    }
    Guest confined(Kind::bubblewrap, sample(), roomy());
    CHECK(performs(confined, "open", canary));
    CHECK_FALSE(fs::exists(canary));

    Guest unconfined(Kind::none, sample(), roomy());
    CHECK(performs(unconfined, "open", canary));
    CHECK(fs::exists(canary));
}

TEST_CASE("a static initializer is already confined") {
    const build::Built built = build::compile(testing::program_job("#include <unistd.h>\nint child = fork();"));
    Guest guest(Kind::bubblewrap, built.program.value_or(""), roomy());
    CHECK_FALSE(performs(guest, "anything"));
    CHECK(guest.ending().cause == Cause::forbidden_call);
}

TEST_CASE("the CPU limit ends a guest unless it is extended") {
    GuestLimits limits = roomy();
    limits.cpu_seconds = 0.02;
    CHECK(ending_of("work", limits).cause == Cause::cpu_limit);

    int requests = 0;
    limits.extend_cpu = [&] { return ++requests, 0.3; };
    Guest guest(Kind::bubblewrap, sample(), limits);
    CHECK(performs(guest, "work"));
    CHECK(requests == 1);
    CHECK(ending_of("spin", limits).cause == Cause::cpu_limit);
    CHECK(requests == 3);
}

TEST_CASE("only time spent blocked counts as sleep") {
    for (const std::string deed : {"sleep", "doze"}) {
        CAPTURE(deed);
        CHECK(ending_of(deed).cause == Cause::asleep);
    }
    GuestLimits limits = roomy();
    limits.sleep_seconds = 0;
    Guest guest(Kind::bubblewrap, sample(), limits);
    CHECK(performs(guest, "work"));
}

TEST_CASE("a flood of output ends the guest, and its start is kept") {
    Guest guest(Kind::bubblewrap, sample(), roomy());
    CHECK_FALSE(performs(guest, "flood"));
    CHECK(guest.ending().cause == Cause::output_limit);
    CHECK(guest.output().size() == 4096);
    CHECK(guest.output().starts_with("spamspam"));
}

TEST_CASE("a guest that closes its channel and stays is ended") {
    CHECK(ending_of("close").cause == Cause::closed_channel);
}

TEST_CASE("memory is limited, even without a filter, and the peak is the guest's own") {
    Guest guest(Kind::none, sample(), roomy());
    CHECK_FALSE(performs(guest, "allocate"));
    CHECK(testing::contains(guest.output(), "bad_alloc"));
    CHECK(guest.ending().peak_memory_bytes > roomy().memory_bytes / 2);
    CHECK(guest.ending().peak_memory_bytes <= roomy().memory_bytes);

    const std::string ballast(std::size_t{64} << 20, 'x');
    CHECK(ending_of("exit").peak_memory_bytes < ballast.size() / 2);
}

TEST_CASE("a program that cannot start is the grader's fault") {
    CHECK_THROWS_WITH_AS(Guest(Kind::bubblewrap, "/no/such/probe", roomy()),
                         "cannot run /no/such/probe: No such file or directory", GraderError);
}

}  // namespace
}  // namespace coinflip::grader::sandbox
