// Emitted files beside the library. bench/emitted.py builds one for each target, in the folder SIMDCT_EMITTED.

#include <dlfcn.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "harness.h"

namespace simdct::bench {
namespace {

using Plain = void(const float* in, float* out);
using Windowed = void(const float* in, const float* window, float* out);
using Overlapping = void(const float* in, const float* rise, const float* fall, float* overlap, float* out);

// Both callables take the buffers.
template <class Emitted, class Library>
void RegisterPair(const std::string& label, std::size_t n, std::size_t scratch_size, const std::string& target,
                  Emitted emitted, Library library) {
  const std::string name = Name("emitted", label, "float", std::to_string(n)) + target;
  const std::size_t out_size = label == "windowed inverse" ? 2 * n : n;
  const auto buffers = [=] { return Buffers<float>(2 * n, out_size, scratch_size); };
  Register(name + "+library", [=] { return [library, held = buffers()]() mutable { library(held); }; });
  Register(name, [=] {
    Buffers<float> ours = buffers();
    Buffers<float> expected = buffers();
    emitted(ours);
    library(expected);
    Require(ours.out, expected.out, name);
    return [emitted, held = std::move(ours)]() mutable { emitted(held); };
  });
}

// A plain loop, which the compiler vectorizes with the 4 lanes that every CPU has.
void OverlapAndAdd(const float* __restrict frame, std::size_t n, float* __restrict overlap, float* __restrict samples) {
  for (std::size_t j = 0; j < n; ++j) {
    samples[j] = overlap[j] + frame[j];
    overlap[j] = frame[n + j];
  }
}

// The scratch holds the overlap, and then a frame.
void RegisterOverlap(Overlapping* overlapping, Windowed* inverse, const std::shared_ptr<Buffer<float>>& window,
                     const std::string& target) {
  const std::size_t n = window->size() / 2;
  const std::string name = Name("emitted_overlap", "inverse", "float", std::to_string(n)) + target;
  const auto fused = [=](Buffers<float>& b) {
    overlapping(b.in.data(), window->data(), window->data() + n, b.scratch.data(), b.out.data());
  };
  const auto apart = [=](Buffers<float>& b) {
    inverse(b.in.data(), window->data(), b.scratch.data() + n);
    OverlapAndAdd(b.scratch.data() + n, n, b.scratch.data(), b.out.data());
  };
  Register(name + "+loop", [=] { return [apart, held = Buffers<float>(n, n, 3 * n)]() mutable { apart(held); }; });
  Register(name, [=] {
    Buffers<float> ours(n, n, 3 * n);
    Buffers<float> expected(n, n, 3 * n);
    for (int frame = 0; frame < 2; ++frame) {
      fused(ours);
      apart(expected);
    }
    Require(ours.out, expected.out, name);
    return [fused, held = std::move(ours)]() mutable { fused(held); };
  });
}

void RegisterSize(void* file, std::size_t n, const std::string& target) {
  const auto find = [&](const std::string& kind) {
    return dlsym(file, ("timed_" + kind + "_" + std::to_string(n)).c_str());
  };
  if (find("mdct") == nullptr) return;
  auto* const dct4 = reinterpret_cast<Plain*>(find("dct4"));
  auto* const half = reinterpret_cast<Plain*>(find("imdct_half"));
  auto* const forward = reinterpret_cast<Windowed*>(find("mdct"));
  auto* const inverse = reinterpret_cast<Windowed*>(find("imdct"));
  const Plan<float> plan(Kind::dct4, n, {Norm::plain, 1, target});
  const Mdct<float> mdct(n, sine_window<float>(2 * n), {1, 1, 1, target});
  const auto aligned = std::make_shared<Buffer<float>>(2 * n);
  std::copy(mdct.window().begin(), mdct.window().end(), aligned->data());
  RegisterOverlap(reinterpret_cast<Overlapping*>(find("imdct_overlap")), inverse, aligned, target);
  using B = Buffers<float>;
  RegisterPair(
      "dct4", n, plan.scratch_size(), target, [=](B& b) { dct4(b.in.data(), b.out.data()); },
      [=](B& b) { plan.execute(b.in.data(), b.out.data(), b.scratch.data()); });
  RegisterPair(
      "windowed forward", n, mdct.scratch_size(), target,
      [=](B& b) { forward(b.in.data(), aligned->data(), b.out.data()); },
      [=](B& b) { mdct.forward(b.in.data(), b.out.data(), b.scratch.data()); });
  RegisterPair(
      "windowed inverse", n, mdct.scratch_size(), target,
      [=](B& b) { inverse(b.in.data(), aligned->data(), b.out.data()); },
      [=](B& b) { mdct.inverse(b.in.data(), b.out.data(), b.scratch.data()); });
  RegisterPair(
      "inverse_half", n, mdct.scratch_size(), target, [=](B& b) { half(b.in.data(), b.out.data()); },
      [=](B& b) { mdct.inverse_half(b.in.data(), b.out.data(), b.scratch.data()); });
}

}  // namespace

void RegisterEmitted() {
  const char* folder = std::getenv("SIMDCT_EMITTED");
  for (const std::string& target : targets()) {
    void* file = folder != nullptr ? dlopen((folder + ("/" + target + ".so")).c_str(), RTLD_NOW) : nullptr;
    for (std::size_t n = 2; file != nullptr && n <= 8192; n += 2) RegisterSize(file, n, target);
  }
}

}  // namespace simdct::bench
