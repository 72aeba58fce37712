// Plans beside FFTW.

#include <map>
#include <string>
#include <vector>

#include "fftw_peer.h"
#include "harness.h"

namespace simdct::bench {
namespace {

using Axes = std::vector<Axis>;

const std::map<std::string, Kind>& Kinds() {
  static const std::map<std::string, Kind> kKinds = {{"dct1", Kind::dct1}, {"dct2", Kind::dct2}, {"dct3", Kind::dct3},
                                                     {"dct4", Kind::dct4}, {"dst1", Kind::dst1}, {"dst2", Kind::dst2},
                                                     {"dst3", Kind::dst3}, {"dst4", Kind::dst4}};
  return kKinds;
}

std::size_t Count(const Axes& axes) {
  std::size_t count = 1;
  for (const Axis& axis : axes) count *= axis.n;
  return count;
}

enum class Placing { aligned, unaligned, in_place };

template <class T>
Buffers<T> CheckedBuffers(const std::string& name, const Axes& axes, const Plan<T>& plan, Placing placing) {
  // Large blocks from malloc start 16 bytes into a cache line.
  Buffers<T> buffers(Count(axes), Count(axes), plan.scratch_size(), placing == Placing::unaligned ? 16 : 0);
  Buffer<T> expected(Count(axes));
  FftwPlan<T>::RealToReal(axes, buffers.in.data(), expected.data(), FFTW_ESTIMATE | FFTW_PRESERVE_INPUT)();
  if (placing == Placing::in_place) buffers.out.FillWithNoise();
  plan.execute((placing == Placing::in_place ? buffers.out : buffers.in).data(), buffers.out.data(),
               buffers.scratch.data());
  Require(buffers.out, expected, name);
  return buffers;
}

template <class T>
auto PrepareOutOfPlace(const std::string& name, const Axes& axes, const std::string& target, Placing placing) {
  const Plan<T> plan(axes, {Norm::fftw, 1, target});
  return [plan, held = CheckedBuffers(name, axes, plan, placing)]() mutable {
    plan.execute(held.in.data(), held.out.data(), held.scratch.data());
  };
}

// Two buffers take turns. Then, as out of place, no call waits for the results of the one before.
template <class T>
auto PrepareInPlace(const std::string& name, const Axes& axes, const std::string& target) {
  Buffers<T> buffers = CheckedBuffers(name, axes, Plan<T>(axes, {Norm::fftw, 1, target}), Placing::in_place);
  T* next = buffers.in.data();
  T* last = buffers.out.data();
  // Repeated in place, only an orthogonal transform stays finite. It runs the same code.
  return [plan = Plan<T>(axes, {Norm::ortho, 1, target}), next, last, held = std::move(buffers)]() mutable {
    plan.execute(next, next, held.scratch.data());
    std::swap(next, last);
  };
}

template <class T>
void RegisterSimdct(const std::string& prefix, const Axes& axes, Placing placing = Placing::aligned) {
  for (const std::string& target : targets()) {
    if (placing == Placing::in_place) {
      const std::string name = prefix + target + "+in_place";
      Register(name, [=] { return PrepareInPlace<T>(name, axes, target); });
    } else {
      const std::string name = prefix + target + (placing == Placing::unaligned ? "+unaligned" : "");
      Register(name, [=] { return PrepareOutOfPlace<T>(name, axes, target, placing); });
    }
  }
}

template <class T, class MakePlan>
void RegisterFftw(const std::string& name, std::size_t count, MakePlan make_plan) {
  Register(name, [=] {
    Buffers<T> buffers(count, count);
    FftwPlan<T> plan = make_plan(buffers.in.data(), buffers.out.data());
    buffers.in.FillWithNoise();
    return [held = std::move(buffers), run = std::move(plan)] { run(); };
  });
}

template <class T>
std::string RegisterPair(const std::string& suite, const std::string& label, const std::string& size,
                         const Axes& axes) {
  std::string prefix = Name(suite, label, kPrecision<T>, size);
  RegisterSimdct<T>(prefix, axes);
  RegisterFftw<T>(prefix + "fftw", Count(axes),
                  [=](T* in, T* out) { return FftwPlan<T>::RealToReal(axes, in, out, FFTW_MEASURE); });
  return prefix;
}

template <class T>
void RegisterPowersOfTwo() {
  for (const auto& [label, kind] : Kinds()) {
    for (std::size_t half_period = 16; half_period <= 65536; half_period *= 2) {
      const Axes axes = {{kind, kind == Kind::dct1   ? half_period + 1
                                : kind == Kind::dst1 ? half_period - 1
                                                     : half_period}};
      const std::string prefix = RegisterPair<T>("powers", label, std::to_string(half_period), axes);
      if (kind == Kind::dct4) {
        RegisterFftw<T>(prefix + "fftw_fft", half_period,
                        [=](T* in, T* out) { return FftwPlan<T>::Complex(half_period / 2, in, out, FFTW_MEASURE); });
      }
      if (kind == Kind::dct2 || kind == Kind::dct3 || kind == Kind::dct4) {
        RegisterSimdct<T>(prefix, axes, Placing::unaligned);
        RegisterSimdct<T>(prefix, axes, Placing::in_place);
      }
    }
  }
  RegisterPair<T>("huge", "dct2", std::to_string(1U << 22), {{Kind::dct2, 1U << 22}});
}

template <class T>
void RegisterOtherLengths() {
  for (const std::string label : {"dct2", "dct3", "dct4"}) {
    const Kind kind = Kinds().at(label);
    for (const std::size_t n : {120U, 240U, 360U, 480U, 960U, 1000U, 1920U, 48000U})
      RegisterPair<T>("smooth", label, std::to_string(n), {{kind, n}});
    for (const std::size_t n : {127U, 1009U, 10007U}) RegisterPair<T>("primes", label, std::to_string(n), {{kind, n}});
  }
  // In float alone, since FFTW takes minutes to plan these.
  if (!std::is_same_v<T, float>) return;
  for (const std::size_t n : {100000U, 100003U, 1000000U, 1000003U})
    RegisterPair<T>("long", "dct2", std::to_string(n), {{Kind::dct2, n}});
}

template <class T>
void RegisterLayouts() {
  for (const std::string label : {"dct2", "dct3"}) {
    const Kind kind = Kinds().at(label);
    for (const std::size_t side : {4U, 8U, 16U, 32U, 64U}) {
      const std::string size = std::to_string(side) + "x" + std::to_string(side);
      RegisterPair<T>("layouts", label, size + " blocks",
                      {{Kind::none, 4096 / (side * side)}, {kind, side}, {kind, side}});
    }
    RegisterPair<T>("layouts", label, "one 8x8 block", {{kind, 8}, {kind, 8}});
    RegisterPair<T>("layouts", label, "1000 rows of 32", {{Kind::none, 1000}, {kind, 32}});
    RegisterPair<T>("layouts", label, "1024x1024 image", {{kind, 1024}, {kind, 1024}});
    RegisterPair<T>("layouts", label, "128x128x128 grid", {{kind, 128}, {kind, 128}, {kind, 128}});
  }
  RegisterPair<T>("layouts", "dct1", "4097 complex", {{Kind::dct1, 4097}, {Kind::none, 2}});
  RegisterPair<T>("layouts", "dct1", "1025 quaternions", {{Kind::dct1, 1025}, {Kind::none, 4}});
}

template <class T>
void RegisterPlanning() {
  for (const auto& [label, kind] : Kinds()) {
    for (const std::size_t half_period : {1U << 10, 1U << 20}) {
      if (label[1] != 'c') continue;
      const Axes axes = {{kind, kind == Kind::dct1 ? half_period + 1 : half_period}};
      const std::string prefix = Name("planning", label, kPrecision<T>, std::to_string(half_period));
      for (const std::string& target : targets()) {
        Register(prefix + target, [=] {
          return [=] { benchmark::DoNotOptimize(Plan<T>(axes, {Norm::plain, 1, target}).scratch_size()); };
        });
      }
      Register(prefix + "fftw", [=] {
        return [axes, buffers = Buffers<T>(Count(axes), Count(axes))]() mutable {
          FftwPlan<T>::RealToReal(axes, buffers.in.data(), buffers.out.data(), FFTW_ESTIMATE);
        };
      });
    }
  }
}

template <class T>
void RegisterAll() {
  RegisterPowersOfTwo<T>();
  RegisterOtherLengths<T>();
  RegisterLayouts<T>();
  RegisterPlanning<T>();
}

}  // namespace

void RegisterTransforms() {
  RegisterAll<float>();
  RegisterAll<double>();
}

}  // namespace simdct::bench
