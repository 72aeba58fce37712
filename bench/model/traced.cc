// Runs jobs for ci/model. Each contender runs each job once between two marks, where an emulator traces it.
//
//   simdct_traced trace|time CONTENDER CONTENDER JOB...
//
// A contender is a target, or "peer". A job is an action and a size, such as "mdct:128". The two results must agree.
// For each job it prints one line: the name, and with `time` the nanoseconds that each contender takes.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <functional>

#include "../buffers.h"
#include "../fftw_peer.h"
#include "../libjpeg_peer.h"
#include "simdct/simdct.hpp"
#include "support/av_tx_peer.h"

// qemu's log names the function. Bochs stops at the exchange.
extern "C" [[gnu::noinline]] void simdct_trace_mark() {
#ifdef __x86_64__
  asm volatile("xchg %bx, %bx");
#else
  asm volatile("nop");
#endif
}

namespace simdct::bench {
namespace {

struct Contender {
  std::function<void()> run;
  std::function<std::vector<double>()> result;
  double tolerance;  // of the RMS difference, as a share of the RMS value
};

template <class T>
std::vector<double> Values(const Buffer<T>& buffer) {
  return {buffer.data(), buffer.data() + buffer.size()};
}

// `call` takes the input, the output and the scratch.
template <class T, class Call>
Contender OnBuffers(const std::shared_ptr<Buffers<T>>& buffers, Call call) {
  return {[call, in = buffers->in.data(), out = buffers->out.data(), scratch = buffers->scratch.data()] {
            call(in, out, scratch);
          },
          [buffers] { return Values(buffers->out); }, 20 * std::numeric_limits<T>::epsilon()};
}

template <class T>
Contender Transform(const std::string& target, const std::vector<Axis>& axes) {
  std::size_t size = 1;
  for (const Axis& axis : axes) size *= axis.n;
  if (target == "peer") {
    const auto buffers = std::make_shared<Buffers<T>>(size, size);
    // Under an emulator FFTW cannot measure.
    const auto plan = std::make_shared<FftwPlan<T>>(
        FftwPlan<T>::RealToReal(axes, buffers->in.data(), buffers->out.data(), FFTW_ESTIMATE | FFTW_PRESERVE_INPUT));
    return OnBuffers(buffers, [plan](T*, T*, T*) { (*plan)(); });
  }
  const Plan<T> plan(axes, {Norm::fftw, 1, target});
  return OnBuffers(std::make_shared<Buffers<T>>(size, size, plan.scratch_size()),
                   [plan](T* in, T* out, T* scratch) { plan.execute(in, out, scratch); });
}

Contender Lapped(const std::string& target, const std::string& action, std::size_t n) {
  const bool is_half = action == "imdct_half";
  const bool is_inverse = action.find("imdct") != std::string::npos;
  const auto buffers = [&](std::size_t scratch) {
    return std::make_shared<Buffers<float>>(is_inverse ? n : 2 * n, is_inverse && !is_half ? 2 * n : n, scratch);
  };
  if (target == "peer") {
    const float scale = is_half ? -2 / static_cast<float>(n) : 1;
    const auto peer = std::make_shared<test::AvTxMdct<float>>(n, is_half, scale, 0);
    return OnBuffers(buffers(0), [peer](float* in, float* out, float*) { (*peer)(in, out); });
  }
  const MdctOptions options{1, 1, 1, target};
  const auto mdct =
      action.rfind("windowed_", 0) == 0 ? Mdct<float>(n, sine_window<float>(2 * n), options) : Mdct<float>(n, options);
  const auto held = buffers(mdct.scratch_size());
  if (is_half) return OnBuffers(held, [mdct](float* in, float* out, float* work) { mdct.inverse_half(in, out, work); });
  if (is_inverse) return OnBuffers(held, [mdct](float* in, float* out, float* work) { mdct.inverse(in, out, work); });
  return OnBuffers(held, [mdct](float* in, float* out, float* work) { mdct.forward(in, out, work); });
}

template <class Dct>
Contender Pixels(const Dct& dct, const std::string& action, const std::vector<std::uint16_t>& steps, std::size_t side,
                 std::size_t count) {
  const auto pixels = std::make_shared<Buffer<std::uint8_t>>(side * side * count);
  const auto coefficients = std::make_shared<Buffer<std::int16_t>>(pixels->size(), 512);
  const auto pitch = static_cast<std::ptrdiff_t>(side * count);
  std::generate_n(pixels->data(), pixels->size(), std::mt19937());
  PixelDct<std::uint8_t>(side, steps, {0, "SCALAR"}).forward(pixels->data(), pitch, count, coefficients->data());
  // libjpeg-turbo's integers are off by one now and then.
  if (action == "from_pixels") {
    return {[=, in = pixels->data(), out = coefficients->data()] { dct.forward(in, pitch, count, out); },
            [pixels, coefficients] { return Values(*coefficients); }, 0.02};
  }
  return {[=, in = coefficients->data(), out = pixels->data()] { dct.inverse(in, count, out, pitch); },
          [pixels, coefficients] { return Values(*pixels); }, 0.005};
}

Contender ContenderFor(const std::string& target, const std::string& job) {
  const std::string action = job.substr(0, job.find(':'));
  const std::string size = job.substr(job.find(':') + 1);
  const std::size_t n = std::stoul(size);
  // "8x16" is a row of 16 blocks of 8 by 8.
  const std::size_t count = size.find('x') != std::string::npos ? std::stoul(size.substr(size.find('x') + 1)) : 0;
  if (action.find("mdct") != std::string::npos) return Lapped(target, action, n);
  if (action.find("pixels") != std::string::npos) {
    const std::vector<std::uint16_t> steps(n * n, 2);
    if (target == "peer") return Pixels(LibjpegBlocks(steps), action, steps, n, count);
    return Pixels(PixelDct<std::uint8_t>(n, steps, {0, target}), action, steps, n, count);
  }
  const std::map<char, Kind> kinds = {{'2', Kind::dct2}, {'3', Kind::dct3}, {'4', Kind::dct4}};
  std::vector<Axis> axes(count != 0 ? 2 : 1, {kinds.at(action.back()), n});
  if (count != 0) axes.insert(axes.begin(), {Kind::none, count});
  return action.rfind("double_", 0) == 0 ? Transform<double>(target, axes) : Transform<float>(target, axes);
}

void RequireAgreement(const std::array<Contender, 2>& pair, const std::string& job) {
  const std::vector<double> first = pair[0].result();
  const std::vector<double> second = pair[1].result();
  double error = 0;
  double energy = 0;
  for (std::size_t i = 0; i < first.size(); ++i) {
    error += std::pow(first[i] - second[i], 2);
    energy += std::pow(first[i], 2);
  }
  if (!(std::sqrt(error / energy) < pair[0].tolerance)) throw std::runtime_error("the results of " + job + " disagree");
}

// The contenders take turns, and the best try of each counts.
void PrintTimes(const std::array<Contender, 2>& pair) {
  constexpr int kTries = 100, kCalls = 200;
  std::array<double, 2> best = {INFINITY, INFINITY};
  for (std::size_t turn = 0; turn < 2 * kTries; ++turn) {
    const auto start = std::chrono::steady_clock::now();
    for (int call = 0; call < kCalls; ++call) pair[turn % 2].run();
    const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best[turn % 2] = std::min(best[turn % 2], time.count() / kCalls);
  }
  std::printf(" %.1f %.1f", best[0], best[1]);
}

void RunJob(const std::vector<std::string>& arguments, const std::string& job) {
  const std::array pair = {ContenderFor(arguments[1], job), ContenderFor(arguments[2], job)};
  for (const Contender& contender : pair) {
    contender.run();  // binds its symbols, and touches its pages
    simdct_trace_mark();
    contender.run();
    simdct_trace_mark();
  }
  RequireAgreement(pair, job);
  std::printf("%s", job.c_str());
  if (arguments[0] == "time") PrintTimes(pair);
  std::printf("\n");
}

}  // namespace
}  // namespace simdct::bench

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (argc < 5) throw std::runtime_error("usage: simdct_traced trace|time CONTENDER CONTENDER JOB...");
    for (std::size_t i = 3; i < arguments.size(); ++i) simdct::bench::RunJob(arguments, arguments[i]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
