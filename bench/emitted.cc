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
