// Single transforms beside FFTW and IPP, and the time to plan them.

#include <cmath>
#include <random>
#include <set>
#include <string>

#include "plan_cases.h"

namespace simdct::bench {
namespace {

template <class T>
void RegisterPowersOfTwo() {
  for (const auto& [label, kind] : Kinds()) {
    for (std::size_t half_period = 16; half_period <= 65536; half_period *= 2) {
      const Axes axes = {{kind, kind == Kind::dct1   ? half_period + 1
                                : kind == Kind::dst1 ? half_period - 1
                                                     : half_period}};
      const std::string prefix = RegisterTrio<T>("powers", label, std::to_string(half_period), axes);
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

// Audio at 44.1 kHz, and the sides of common images and screens.
template <class T>
void RegisterOrdinaryLengths() {
  for (const std::string label : {"dct2", "dct3"}) {
    for (const std::size_t n :
         {77U, 112U, 224U, 336U, 441U, 448U, 882U, 1001U, 1050U, 1366U, 1764U, 2040U, 3024U, 22050U, 44100U})
      RegisterTrio<T>("ordinary", label, std::to_string(n), {{Kinds().at(label), n}});
  }
}

// Every length from 16 to 130, and 100 more that are spread evenly over the logarithms up to 20000.
template <class T>
void RegisterSweep() {
  std::set<std::size_t> lengths;
  for (std::size_t n = 16; n <= 130; ++n) lengths.insert(n);
  for (std::mt19937 random(1); lengths.size() < 215;)
    lengths.insert(static_cast<std::size_t>(131 * std::pow(20000 / 131.0, static_cast<double>(random()) * 0x1p-32)));
  for (const std::string label : {"dct1", "dct2", "dct3", "dct4", "dst1"}) {
    for (const std::size_t n : lengths) RegisterPair<T>("sweep", label, std::to_string(n), {{Kinds().at(label), n}});
  }
}

template <class T>
void RegisterCold() {
  for (const std::string label : {"dct2", "dct4"}) {
    for (const std::size_t n : {32U, 256U, 960U, 4096U, 65536U})
      RegisterTrio<T>("cold", label, std::to_string(n), {{Kinds().at(label), n}});
  }
}

template <class T>
void RegisterPlanning() {
  for (const auto& [label, kind] : Kinds()) {
    for (const std::size_t half_period : {1U << 8, 1U << 10, 1U << 20}) {
      if (label[1] != 'c') continue;
      const Axes axes = {{kind, kind == Kind::dct1 ? half_period + 1 : half_period}};
      const std::string prefix = Name("planning", label, kPrecision<T>, std::to_string(half_period));
      for (const std::string& target : targets()) {
        Register(prefix + target, [=] {
          return [=] { benchmark::DoNotOptimize(Plan<T>(axes, {Norm::plain, 1, target}).scratch_size()); };
        });
      }
    }
  }
}

// As in any program that has freed a large block.
void LetMallocKeepItsMemory() { benchmark::DoNotOptimize(Buffer<double>(1 << 20).data()); }

// Making a plan, and running without scratch, each beside the usual run.
template <class T>
void RegisterFirstCall() {
  const auto prefix_of = [](std::size_t n) { return Name("first_call", "dct2", kPrecision<T>, std::to_string(n)); };
  for (const std::size_t n : {360U, 1024U, 5003U, 48000U}) {
    RegisterSimdct<T>(prefix_of(n), {{Kind::dct2, n}});
    for (const std::string& target : targets()) {
      Register(prefix_of(n) + target + "+making", [=] {
        LetMallocKeepItsMemory();
        return [=] { benchmark::DoNotOptimize(Plan<T>(Kind::dct2, n, {Norm::fftw, 1, target}).scratch_size()); };
      });
    }
  }
  const Axes axes = {{Kind::dct2, 1 << 24}};
  RegisterSimdct<T>(prefix_of(axes[0].n), axes);
  for (const std::string& target : targets()) {
    const std::string name = prefix_of(axes[0].n) + target + "+no_scratch";
    Register(name, [=] {
      const Plan<T> plan(axes, {Norm::fftw, 1, target});
      return [plan, held = CheckedBuffers(name, axes, plan, Placing::aligned)]() mutable {
        plan.execute(held.in.data(), held.out.data());
      };
    });
  }
}

// Each call makes a plan, runs it once and frees it. FFTW remembers its choice from the call before, which favours it.
template <class T>
void RegisterUsedOnce() {
  for (const std::size_t n : {64U, 256U, 360U, 441U, 1000U, 1009U, 1024U, 4096U, 5003U, 48000U, 65536U}) {
    const Axes axes = {{Kind::dct2, n}};
    const std::string prefix = Name("once", "dct2", kPrecision<T>, std::to_string(n));
    for (const std::string& target : targets()) {
      Register(prefix + target, [=] {
        LetMallocKeepItsMemory();
        const Options options{Norm::fftw, 1, target};
        return [=, held = CheckedBuffers(prefix + target, axes, Plan<T>(axes, options), Placing::aligned)]() mutable {
          Plan<T>(axes, options).execute(held.in.data(), held.out.data());
        };
      });
    }
    Register(prefix + "fftw", [=] {
      LetMallocKeepItsMemory();
      return [axes, held = Buffers<T>(n, n)]() mutable {
        FftwPlan<T>::RealToReal(axes, held.in.data(), held.out.data(), FFTW_ESTIMATE)();
      };
    });
    RegisterIppUsedOnce<T>(prefix + "ipp", n);
  }
}

template <class T>
void RegisterAll() {
  RegisterPowersOfTwo<T>();
  RegisterOtherLengths<T>();
  RegisterOrdinaryLengths<T>();
  RegisterSweep<T>();
  RegisterCold<T>();
  RegisterPlanning<T>();
  RegisterFirstCall<T>();
  RegisterUsedOnce<T>();
}

}  // namespace

void RegisterTransforms() {
  RegisterAll<float>();
  RegisterAll<double>();
}

}  // namespace simdct::bench
