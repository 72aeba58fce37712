// One call on several threads gives the bits that it gives on one.

#if defined(__linux__)
#include <sched.h>
#endif

#include <chrono>
#include <stdexcept>
#include <thread>
#include <vector>

#include "simdct/simdct.h"
#include "support/arrays.h"
#include "support/catch.h"
#include "support/sampling.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

// One for each step that can share its work.
std::vector<Axes> LargeRequests() {
  return {{{Kind::none, 301}, {Kind::dct2, 1024}},
          {{Kind::dct2, 600}, {Kind::dst3, 501}},
          {{Kind::dct3, 512}, {Kind::none, 1024}},
          {{Kind::dct4, 70}, {Kind::dct2, 64}, {Kind::dst1, 63}},
          {{Kind::none, 3}, {Kind::dct2, 512}, {Kind::dct2, 520}},
          {{Kind::none, 5001}, {Kind::dct3, 8}, {Kind::dct3, 8}},
          {{Kind::none, 20003}, {Kind::dct2, 16}},
          {{Kind::none, 12003}, {Kind::dct2, 23}},
          {{Kind::none, 17001}, {Kind::dst7, 4}, {Kind::dct8, 4}},
          {{Kind::dct2, 9000}, {Kind::none, 40}},
          {{Kind::r2hc, 600}, {Kind::hc2r, 501}},
          {{Kind::dct2, 600, 0, 0, 500}, {Kind::dct2, 600, 0, 0, 30}},
          {{Kind::dct2, 1 << 19}, {Kind::none, 2}},
          {{Kind::dct2, 1 << 19, 0, 0, 1000}},
          {{Kind::dct1, (1 << 19) + 1}},
          {{Kind::dct2, 1 << 19}},
          {{Kind::dct3, 882000}},
          {{Kind::dst2, 540000}},
          {{Kind::dst4, 3 << 18}},
          // Enough for threads of the plan's own, in float too.
          {{Kind::none, 2100}, {Kind::dct2, 512}},
          {{Kind::dct2, 1030, 1, 1030}, {Kind::dct3, 1030, 1030, 1}}};
}

// Runs the indices backwards, on the caller's thread, and counts the times that it was asked.
ParallelFor CountingHost(std::size_t& calls, std::size_t most) {
  return [&calls, most](std::size_t count, const std::function<void(std::size_t)>& work) {
    calls += count >= 2 && count <= most ? 1 : 0;
    while (count-- > 0) work(count);
  };
}

template <class T>
std::vector<T> Result(const Plan<T>& plan, const std::vector<T>& x) {
  std::vector<T> out(x.size());
  plan.execute(x.data(), out.data());
  return out;
}

TEMPLATE_TEST_CASE("The bits do not depend on the threads", "[threads]", float, double) {
  for (const Axes& axes : LargeRequests()) {
    std::size_t size = 1;
    for (const Axis& axis : axes) size *= axis.n;
    const auto x = Noise<TestType>(size);
    for (const std::string& target : TestedTargets()) {
      if (SkipsThisCase()) continue;
      const Plan<TestType> alone(axes, {Norm::ortho, 1, target});
      CAPTURE(Print(axes), alone.describe());
      const auto expected = Result(alone, x);
      const Plan<TestType> plan(axes, {Norm::ortho, 1, target, 3});
      CHECK((Result(plan, x) == expected));
      CHECK((Result(plan.inverse(), x) == Result(alone.inverse(), x)));
      if (plan.allows_in_place() && axes[0].keep == 0) CHECK((ApplyInPlace(alone.with_threads(2), x) == expected));
      std::size_t calls = 0;
      CHECK((Result(alone.with_threads(64, CountingHost(calls, 64)), x) == expected));
      CHECK(calls > 0);
    }
  }
}

TEST_CASE("A small job stays on the caller's thread", "[threads]") {
  std::size_t calls = 0;
  const Axes axes = {{Kind::dct2, 256}, {Kind::dct2, 256}};
  const Plan<float> plan(axes, {Norm::plain, 1, "", 0, CountingHost(calls, SIZE_MAX)});
  Apply(plan, Noise<float>(65536));
  CHECK(calls == 0);
  CHECK(plan.describe() == Plan<float>(axes).describe());
}

#if defined(__linux__)
TEST_CASE("A count of 0 follows the affinity that the thread has now", "[threads]") {
  const Plan<float> plan({{Kind::dct2, 600}, {Kind::dct2, 600}});
  const std::string before = plan.with_threads(0).describe();
  std::string confined;
  std::thread([&] {
    cpu_set_t one{};
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
    if (sched_setaffinity(0, sizeof(one), &one) == 0) confined = plan.with_threads(0).describe();
  }).join();
  CHECK(confined == plan.describe());
  CHECK(plan.with_threads(0).describe() == before);
}
#endif

TEST_CASE("A host that runs nothing, or throws, only makes the call slower", "[threads]") {
  const Plan<float> plan({{Kind::dct2, 600}, {Kind::dct2, 600}});
  const auto x = Noise<float>(360000);
  CHECK((Apply(plan.with_threads(2, [](auto, const auto&) {}), x) == Apply(plan, x)));
  CHECK((Apply(plan.with_threads(2, [](auto, const auto&) { throw std::runtime_error("no threads"); }), x) ==
         Apply(plan, x)));
  CHECK_THAT(plan.with_threads(SIZE_MAX).describe(), Mentions("up to 2 threads"));
}

TEST_CASE("A host may throw after it has started or queued some of the work", "[threads]") {
  using Work = std::function<void(std::size_t)>;
  const Plan<float> plan({{Kind::none, 600}, {Kind::dct2, 1009}});
  const auto x = Noise<float>(600 * 1009);
  std::thread started;
  const Work* queued = nullptr;
  Work copied;
  {
    const Plan<float> hosted = plan.with_threads(3, [&](std::size_t /*count*/, const Work& work) {
      started = std::thread([&work] { work(0); });
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
      queued = &work;
      copied = work;
      throw std::runtime_error("the queue is full");
    });
    CHECK((Apply(hosted, x) == Apply(plan, x)));
    started.join();
    (*queued)(1);
  }
  copied(2);
}

TEST_CASE("C has threads, its own or a host's", "[threads]") {
  const simdct_parallel_for on_two_threads = [](void* host, size_t count, void (*work)(void*, size_t), void* job) {
    *static_cast<std::size_t*>(host) += count;
    std::thread other(work, job, 1);
    work(job, 0);
    other.join();
  };
  const simdct_axis axes[] = {{SIMDCT_NONE, 400, 0, 0}, {SIMDCT_DCT4, 1000, 0, 0}};
  const auto x = Noise<float>(400000);
  const auto expected = Apply(Plan<float>({{Kind::none, 400}, {Kind::dct4, 1000}}), x);
  std::size_t indices = 0;
  for (const simdct_parallel_for host : {on_two_threads, simdct_parallel_for{}}) {
    simdct_plan* plan = nullptr;
    simdct_plan* threaded = nullptr;
    REQUIRE(simdct_plan_create(&plan, SIMDCT_F32, axes, 2, nullptr) == SIMDCT_OK);
    REQUIRE(simdct_plan_with_threads(&threaded, plan, 2, host, &indices) == SIMDCT_OK);
    simdct_plan_destroy(plan);
    std::vector<float> out(x.size());
    CHECK(simdct_execute_f32(threaded, x.data(), out.data(), nullptr) == SIMDCT_OK);
    CHECK((out == expected));
    CHECK_THAT(simdct_plan_describe(threaded), Mentions("2 threads"));
    simdct_plan_destroy(threaded);
  }
  CHECK(indices == 2);
}

}  // namespace
}  // namespace simdct::test
