// A bank's inverse beside a loop of Mdct::inverse with the caller's own overlap.

#include <algorithm>
#include <string>
#include <vector>

#include "harness.h"

namespace simdct::bench {
namespace {

// As vectorized as the compiler can make it, for the best instructions of this CPU.
#if defined(__x86_64__) && defined(__GLIBC__)
[[gnu::target_clones("avx512f", "avx2", "default")]]
#endif
void OverlapAndAdd(const float* __restrict frame, std::size_t n, float* __restrict overlap, float* __restrict samples) {
  for (std::size_t j = 0; j < n; ++j) {
    samples[j] = overlap[j] + frame[j];
    overlap[j] = frame[n + j];
  }
}

// The loop leaves each channel contiguous, which favours it.
class CallersLoop {
 public:
  CallersLoop(std::size_t n, std::size_t count, const std::string& target)
      : count_(count),
        mdct_(n, sine_window<float>(2 * n), {1, 1, 1, target}),
        buffers_(n * count, n * count, mdct_.scratch_size()),
        overlap_(n * count, 768),
        frame_(2 * n, 128) {}

  void operator()() {
    const std::size_t n = frame_.size() / 2;
    for (std::size_t first = 0; first < n * count_; first += n) {
      mdct_.inverse(buffers_.in.data() + first, frame_.data(), buffers_.scratch.data());
      OverlapAndAdd(frame_.data(), n, overlap_.data() + first, buffers_.out.data() + first);
    }
  }

  const float* samples() const { return buffers_.out.data(); }

 private:
  std::size_t count_;
  Mdct<float> mdct_;
  Buffers<float> buffers_;
  Buffer<float> overlap_, frame_;
};

auto PrepareBank(const std::string& name, std::size_t n, const BankLayout& layout, const std::string& target) {
  const MdctBank<float> bank(n, layout, {1, 1, 1, target});
  const std::size_t size = n * layout.count;
  Buffer<float> window(2 * n, 512);
  std::copy_n(sine_window<float>(2 * n).data(), 2 * n, window.data());
  auto run = [bank, n, weights = std::move(window), overlap = Buffer<float>(size, 768)](Buffers<float>& data) mutable {
    bank.inverse(data.in.data(), weights.data(), weights.data() + n, overlap.data(), data.out.data(),
                 data.scratch.data());
  };
  Buffers<float> buffers(size, size, bank.scratch_size());
  CallersLoop loop(n, layout.count, target);
  for (int frame = 0; frame < 2; ++frame) {
    run(buffers);
    loop();
  }
  Buffer<float> expected(size);
  for (std::size_t i = 0; i < size; ++i)
    expected.data()[layout.sample_distance == 1 ? i % n * layout.count + i / n : i] = loop.samples()[i];
  Require(buffers.out, expected, name);
  return [kept = std::move(run), held = std::move(buffers)]() mutable { kept(held); };
}

void RegisterBank(const std::string& label, std::size_t n, const BankLayout& layout) {
  const std::string prefix = Name("bank", label, "float", std::to_string(layout.count) + " of " + std::to_string(n));
  for (const std::string& target : targets()) {
    Register(prefix + target, [=] { return PrepareBank(prefix + target, n, layout, target); });
    Register(prefix + target + "+loop", [=] { return CallersLoop(n, layout.count, target); });
  }
}

}  // namespace

void RegisterBanks() {
  using Size = std::pair<std::size_t, std::size_t>;
  for (const auto& [count, n] : {Size(24, 18), Size(32, 18), Size(32, 6), Size(8, 24), Size(16, 64), Size(2, 1024)}) {
    RegisterBank("side by side", n, {count, static_cast<std::ptrdiff_t>(count), 1});
    RegisterBank("one after another", n, {count});
  }
  for (const std::size_t n : {256U, 480U, 512U, 960U, 1024U, 2048U}) RegisterBank("one channel", n, {});
}

}  // namespace simdct::bench
