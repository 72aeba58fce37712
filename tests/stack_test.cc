// How much stack a call takes. It needs Linux, and no sanitizer.

#include <pthread.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "simdct/simdct.hpp"
#include "support/catch.h"
#include "support/requests.h"
#include "support/signals.h"

namespace simdct::test {
namespace {

constexpr std::size_t kFrames = 5 << 10;
constexpr std::size_t kMostScratch = 32 << 10;

// Runs `action` on a thread whose stack is painted, and returns how far below the thread's first frame it wrote.
std::size_t StackUse(const std::function<void()>& action) {
  constexpr unsigned char kPaint = 0xA5;
  struct Call {
    const std::function<void()>& action;
    std::uintptr_t top;
  } call{action, 0};
  action();  // the dynamic linker takes stack of its own the first time
  std::vector<unsigned char> stack(256 << 10, kPaint);
  pthread_attr_t attributes;
  pthread_t thread{};
  REQUIRE(pthread_attr_init(&attributes) == 0);
  REQUIRE(pthread_attr_setstack(&attributes, stack.data(), stack.size()) == 0);
  const auto run = [](void* context) -> void* {
    static_cast<Call*>(context)->top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    static_cast<Call*>(context)->action();
    return nullptr;
  };
  REQUIRE(pthread_create(&thread, &attributes, run, &call) == 0);
  REQUIRE(pthread_join(thread, nullptr) == 0);
  pthread_attr_destroy(&attributes);
  const auto deepest = std::find_if(stack.begin(), stack.end(), [](unsigned char byte) { return byte != kPaint; });
  return call.top - reinterpret_cast<std::uintptr_t>(&*deepest);
}

template <class T>
std::size_t Allowance(std::size_t scratch_size) {
  return std::min(2 * scratch_size * sizeof(T), kMostScratch) + kFrames;
}

TEST_CASE("The measure of stack sees a large frame", "[stack]") {
  CHECK(StackUse([] {
          volatile char frame[20000];
          for (volatile char& byte : frame) byte = 0;
        }) >= 20000);
}

TEMPLATE_TEST_CASE("A call takes at most twice its scratch and 5 KiB of stack", "[stack]", float, double) {
  std::vector<std::vector<Axis>> requests = VariedRequests();
  for (const Kind kind : {Kind::dct1, Kind::dct2, Kind::dct3, Kind::dct4}) {
    for (const std::size_t half_period : {16U, 32U, 64U, 77U, 128U, 200U, 256U, 299U, 512U, 683U, 800U, 960U, 1024U}) {
      requests.push_back({{kind, LengthForHalfPeriod(kind, half_period)}});
      requests.push_back({{kind, LengthForHalfPeriod(kind, half_period)}, {Kind::none, 15}});
    }
    for (const std::size_t side : {8U, 16U, 32U, 64U}) {
      requests.push_back({{kind, side}, {kind, side}});
      requests.push_back({{Kind::none, 16}, {kind, side}});
      requests.push_back({{kind, side}, {Kind::none, 16}});
    }
  }
  const auto in = Noise<TestType>(kLargestRequest);
  std::vector<TestType> out(in.size());
  for (const std::string& target : TestedTargets()) {
    for (const auto& axes : requests) {
      const Plan<TestType> plan(axes, {Norm::plain, 1, target});
      CAPTURE(plan.describe());
      std::vector<TestType> scratch(plan.scratch_size());
      CHECK(StackUse([&] { plan.execute(in.data(), out.data(), scratch.data()); }) <= kFrames);
      CHECK(StackUse([&] { plan.execute(in.data(), out.data()); }) <= Allowance<TestType>(scratch.size()));
    }
    for (const std::size_t n : {16U, 120U, 256U, 512U, 1024U}) {
      const Mdct<TestType> mdct(n, sine_window<TestType>(2 * n), {1, 1, 1, target});
      CAPTURE(mdct.describe());
      CHECK(StackUse([&] { mdct.forward(in.data(), out.data()); }) <= Allowance<TestType>(mdct.scratch_size()));
      CHECK(StackUse([&] { mdct.inverse(in.data(), out.data()); }) <= Allowance<TestType>(mdct.scratch_size()));
    }
  }
}

TEST_CASE("A block of pixels takes its own floats and 5 KiB of stack", "[stack]") {
  std::vector<std::uint16_t> pixels(3 * 1024);
  std::vector<std::int16_t> coefficients(pixels.size());
  for (const std::string& target : TestedTargets()) {
    for (const std::size_t side : {4U, 8U, 16U, 32U}) {
      const PixelDct<std::uint16_t> dct(side, std::vector<std::uint16_t>(side * side, 1), {0, target});
      CHECK(StackUse([&] {
              dct.forward(pixels.data(), 96, 3, coefficients.data());
              dct.inverse(coefficients.data(), 3, pixels.data(), 96);
            }) <= kFrames + side * side * sizeof(float));
    }
  }
}

}  // namespace
}  // namespace simdct::test
