#include "speed.h"

#include <fftw3.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <memory>
#include <simdct/simdct.hpp>
#include <stdexcept>
#include <vector>

namespace demo {
namespace {

template <class Call>
double Nanoseconds(Call call) {
  constexpr int kCalls = 500;
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < kCalls; ++i) call();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / kCalls;
}

}  // namespace

void PrintSpeedBesideFftw(std::size_t n) {
  std::vector<float> in(n);
  std::vector<float> ours(n);
  std::vector<float> theirs(n);
  const simdct::Plan<float> plan(simdct::Kind::dct4, n, {simdct::Norm::fftw});
  const std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan)> peer(
      fftwf_plan_r2r_1d(static_cast<int>(n), in.data(), theirs.data(), FFTW_REDFT11, FFTW_MEASURE), fftwf_destroy_plan);
  for (std::size_t j = 0; j < n; ++j) in[j] = std::sin(static_cast<float>(j * j));

  // The best of several turns, since other programs can only slow a turn down.
  double our_time = HUGE_VAL;
  double their_time = HUGE_VAL;
  for (int turn = 0; turn < 15; ++turn) {
    our_time = std::min(our_time, Nanoseconds([&] { plan.execute(in.data(), ours.data()); }));
    their_time = std::min(their_time, Nanoseconds([&] { fftwf_execute(peer.get()); }));
  }
  if (!std::equal(ours.begin(), ours.end(), theirs.begin(), [](float a, float b) { return std::abs(a - b) < 1e-3F; })) {
    throw std::logic_error("simdct and FFTW disagree");
  }
  std::printf("DCT-IV of %zu:        %.0f ns, and FFTW %.0f ns: %.1f times as fast\n", n, our_time, their_time,
              their_time / our_time);
}

}  // namespace demo
