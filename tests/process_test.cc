// Promises that take a process of their own to check. They need Linux, and no sanitizer or emulator.

#include <linux/seccomp.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/filter.h>

#include <array>
#include <cerrno>
#include <cfenv>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <new>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/requests.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

struct Ending {
  int status;  // the exit status, or minus the signal that killed it
  std::string printed;
};

template <class Action>
Ending RunChild(Action action) {
  std::array<int, 2> channel{};
  REQUIRE(pipe(channel.data()) == 0);
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) {
    dup2(channel[1], STDOUT_FILENO);
    dup2(channel[1], STDERR_FILENO);
    const int status = action();
    std::fflush(nullptr);
    syscall(SYS_exit_group, status);
  }
  close(channel[1]);
  std::string printed;
  for (char byte = 0; read(channel[0], &byte, 1) == 1;) printed += byte;
  close(channel[0]);
  int status = 0;
  REQUIRE(waitpid(child, &status, 0) == child);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), printed};
}

// The status of a child, which must print nothing.
template <class Action>
int InChild(Action action) {
  const Ending ending = RunChild(action);
  CHECK(ending.printed.empty());
  return ending.status;
}

// From here on, any system call of this thread but the exit kills the process.
bool ForbidSystemCalls() {
  std::array<sock_filter, 4> filter = {{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)},
                                        {BPF_JMP | BPF_JEQ | BPF_K, 0, 1, SYS_exit_group},
                                        {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW},
                                        {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_KILL_PROCESS}}};
  const sock_fprog program{filter.size(), filter.data()};
  const rlimit no_core{0, 0};
  return setrlimit(RLIMIT_CORE, &no_core) == 0 && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

// From here on, this process can start no thread.
bool RefuseThreads() {
  std::array<sock_filter, 5> filter = {{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)},
                                        {BPF_JMP | BPF_JEQ | BPF_K, 1, 0, SYS_clone},
                                        {BPF_JMP | BPF_JEQ | BPF_K, 0, 1, SYS_clone3},
                                        {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ERRNO | EAGAIN},
                                        {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW}}};
  const sock_fprog program{filter.size(), filter.data()};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

TEST_CASE("A plan with threads works after a fork, and where none can start", "[process]") {
  const Plan<float> plan({{Kind::dct2, 1024}, {Kind::dct2, 1024}}, {Norm::plain, 1, "", 4});
  const auto x = Noise<float>(1 << 20);
  const auto expected = Apply(plan, x);
  CHECK(InChild([&] { return Apply(plan, x) == expected ? 0 : 1; }) == 0);
  CHECK(InChild([&] { return RefuseThreads() && fork() < 0 && Apply(plan, x) == expected ? 0 : 1; }) == 0);
  // It does try to start them.
  CHECK(InChild([&] {
          std::vector<float> out(x.size());
          std::vector<float> scratch(plan.scratch_size());
          if (ForbidSystemCalls()) plan.execute(x.data(), out.data(), scratch.data());
          return static_cast<int>(syscall(SYS_exit_group, 0));
        }) == -SIGSYS);
}

TEST_CASE("With threads = 0, a plan takes only the CPUs that it may run on", "[process]") {
  CHECK(InChild([] {
          cpu_set_t one;
          CPU_ZERO(&one);
          CPU_SET(sched_getcpu(), &one);
          if (sched_setaffinity(0, sizeof(one), &one) != 0) return 2;
          const Plan<float> plan({{Kind::dct2, 1024}, {Kind::dct2, 1024}});
          return plan.with_threads(0).describe() == plan.describe() ? 0 : 1;
        }) == 0);
}

TEST_CASE("A call with scratch makes no system call, even as the first on a new thread", "[process]") {
  REQUIRE(InChild([] { return ForbidSystemCalls() ? static_cast<int>(syscall(SYS_getpid) != 0) : 2; }) == -SIGSYS);
  std::vector<Plan<double>> plans;
  for (const std::string& target : TestedTargets()) {
    for (const auto& axes : VariedRequests()) plans.emplace_back(axes, Options{Norm::ortho, 1, target});
  }
  const Mdct<double> mdct(1024, sine_window<double>(2048));
  auto data = Noise<double>(kLargestRequest);
  std::vector<double> scratch(4 * kLargestRequest);
  for (const auto& plan : plans) REQUIRE(plan.scratch_size() <= scratch.size());
  CHECK(InChild([&] {
          std::thread([&] {
            if (!ForbidSystemCalls()) syscall(SYS_exit_group, 2);
            for (const auto& plan : plans) plan.execute(data.data(), data.data(), scratch.data());
            mdct.forward(data.data(), data.data(), scratch.data());
            mdct.inverse(data.data(), data.data(), scratch.data());
            syscall(SYS_exit_group, 0);
          }).join();
          return 3;
        }) == 0);
}

// Hidden: the next test runs it in new processes.
TEST_CASE("Fingerprints", "[.]") {
  for (const auto& axes : VariedRequests()) {
    const Plan<float> plan(axes);
    const auto result = ApplyInPlace(plan, Noise<float>(kLargestRequest));
    const std::string_view bytes(reinterpret_cast<const char*>(result.data()), result.size() * sizeof(float));
    std::printf("%s gives %zx\n", plan.describe().c_str(), std::hash<std::string_view>()(bytes));
  }
}

TEST_CASE("Every run makes the same plans and the same bits, whatever its heap holds", "[process]") {
  const auto run = [](const char* heap_byte) {
    return RunChild([heap_byte] {
      setenv("MALLOC_PERTURB_", heap_byte, 1);
      return execl("/proc/self/exe", "process_test", "--rng-seed", "1", "Fingerprints", nullptr);
    });
  };
  const Ending first = run("1");
  CHECK(first.status == 0);
  CHECK_THAT(first.printed, Mentions("dct4 of 16384"));
  CHECK(run("128").printed == first.printed);
}

TEST_CASE("Under a cap on memory, a request past a limit is refused and a huge one is bad_alloc", "[process]") {
  CHECK(InChild([] {
          const rlimit cap{256U << 20, 256U << 20};
          if (setrlimit(RLIMIT_AS, &cap) != 0) return 1;
          if (Refusal([] { Plan<double>(Kind::dct2, (1U << 30) + 1); }).find("2^30") == std::string::npos) return 2;
          if (Refusal([] { Mdct<double>((1U << 30) + 2); }).find("2^30") == std::string::npos) return 3;
          for (const Kind kind : {Kind::dct2, Kind::dct1, Kind::dst8}) {
            try {
              Plan<double>(kind, 1U << 30);
              return 4;
            } catch (const std::bad_alloc&) {
              continue;
            }
          }
          return 0;
        }) == 0);
}

TEST_CASE("Finite input raises no invalid operation, and the rounding mode is left alone", "[process]") {
  for (const std::string& target : TestedTargets()) {
    for (const auto& axes : VariedRequests()) {
      const Plan<float> plan(axes, {Norm::ortho, 1, target});
      CAPTURE(plan.describe());
      auto data = Noise<float>(kLargestRequest);
      std::vector<float> scratch(plan.scratch_size(), std::numeric_limits<float>::signaling_NaN());
      std::fesetround(FE_UPWARD);
      std::feclearexcept(FE_ALL_EXCEPT);
      plan.execute(data.data(), data.data(), scratch.data());
      const int raised = std::fetestexcept(FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO);
      const int rounding = std::fegetround();
      std::fesetround(FE_TONEAREST);
      CHECK(raised == 0);
      CHECK(rounding == FE_UPWARD);
    }
  }
}

}  // namespace
}  // namespace simdct::test
