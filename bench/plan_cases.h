// How a plan and its peers are checked and registered.

#ifndef SIMDCT_BENCH_PLAN_CASES_H_
#define SIMDCT_BENCH_PLAN_CASES_H_

#include <map>
#include <string>
#include <vector>

#include "fftw_peer.h"
#include "harness.h"
#include "ipp_peer.h"

namespace simdct::bench {

using Axes = std::vector<Axis>;

inline const std::map<std::string, Kind>& Kinds() {
  static const std::map<std::string, Kind> kKinds = {{"dct1", Kind::dct1}, {"dct2", Kind::dct2}, {"dct3", Kind::dct3},
                                                     {"dct4", Kind::dct4}, {"dst1", Kind::dst1}, {"dst2", Kind::dst2},
                                                     {"dst3", Kind::dst3}, {"dst4", Kind::dst4}};
  return kKinds;
}

inline std::size_t Count(const Axes& axes) {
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
auto PrepareOutOfPlace(const std::string& name, const Axes& axes, const std::string& target, Placing placing,
                       std::size_t threads = 1) {
  const Plan<T> plan(axes, {Norm::fftw, 1, target, threads});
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

// The same with IPP too, where that has the transform.
template <class T>
std::string RegisterTrio(const std::string& suite, const std::string& label, const std::string& size,
                         const Axes& axes) {
  std::string prefix = RegisterPair<T>(suite, label, size, axes);
  RegisterIpp<T>(prefix + "ipp", axes);
  return prefix;
}

}  // namespace simdct::bench

#endif
