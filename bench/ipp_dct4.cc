// A DCT-IV as a user of IPP would write it: twiddles around its complex FFT of half the length.

#include <ipp.h>

#include <cmath>
#include <cstring>
#include <utility>

#include "ipp_memory.h"
#include "ipp_peer.h"
#include "plan_cases.h"

namespace simdct::bench {
namespace {

// Both twiddling passes give each value two weighted terms, from its own pair and from the pair's mirror image.
// Before the FFT those are the even value of one and the odd value of the other. After it, even results take the
// whole of their own pair, and odd results that of the mirror image.
template <class T, bool kIsBefore, std::size_t... kLane>
[[gnu::target("avx2,fma")]] void Twiddle(const T* in, const T* weights, std::size_t n, T* out,
                                         std::index_sequence<kLane...> /*lanes*/) {
  using Vector [[gnu::vector_size(32), gnu::aligned(1), gnu::may_alias]] = T;
  constexpr std::size_t kLanes = sizeof...(kLane);
  for (std::size_t i = 0; i < n; i += kLanes) {
    const Vector own = *reinterpret_cast<const Vector*>(in + i);
    const Vector mirrored = *reinterpret_cast<const Vector*>(in + n - kLanes - i);
    const Vector first = __builtin_shufflevector(
        own, mirrored, (kIsBefore || kLane % 2 == 0 ? kLane / 2 * 2 : 2 * kLanes - 1 - kLane)...);
    const Vector second = __builtin_shufflevector(
        own, mirrored, (kIsBefore || kLane % 2 == 1 ? 2 * kLanes - 1 - kLane / 2 * 2 : kLane + 1)...);
    *reinterpret_cast<Vector*>(out + i) = first * *reinterpret_cast<const Vector*>(weights + i) +
                                          second * *reinterpret_cast<const Vector*>(weights + n + i);
  }
}

// The weights of the first terms, and then of the second, for the pass before the FFT and then for the one after it.
template <class T>
Buffer<T> TwiddleWeights(std::size_t n) {
  Buffer<T> weights(4 * n, 512);
  const double step = M_PI / static_cast<double>(n);
  for (std::size_t pair = 0; pair < n / 2; ++pair) {
    const double before = step * (static_cast<double>(pair) + 0.25);
    const double own = step * static_cast<double>(pair);
    const double mirrored = M_PI / 2 - step - own;
    const double values[4][2] = {{2 * std::cos(before), -2 * std::sin(before)},
                                 {2 * std::sin(before), 2 * std::cos(before)},
                                 {std::cos(own), std::sin(mirrored)},
                                 {std::sin(own), -std::cos(mirrored)}};
    for (std::size_t i = 0; i < 8; ++i)
      weights.data()[i / 2 * n + 2 * pair + i % 2] = static_cast<T>(values[i / 2][i % 2]);
  }
  return weights;
}

template <class T, class Complex, class Spec, auto kGetSize, auto kInit, auto kRun>
void RegisterAroundFft(const std::string& name, std::size_t n) {
  Register(name, [=] {
    const int order = std::ilogb(static_cast<double>(n)) - 1;
    IppMemory memory(kGetSize, order, IPP_FFT_NODIV_BY_ANY, ippAlgHintNone);
    Spec* spec = nullptr;
    Check(kInit(&spec, order, IPP_FFT_NODIV_BY_ANY, ippAlgHintNone, memory.tables(), memory.workshop()));
    auto run = [=, kept = std::move(memory), weights = TwiddleWeights<T>(n)](Buffers<T>& data) mutable {
      constexpr std::make_index_sequence<32 / sizeof(T)> kLanes;
      Twiddle<T, true>(data.in.data(), weights.data(), n, data.out.data(), kLanes);
      kRun(reinterpret_cast<const Complex*>(data.out.data()), reinterpret_cast<Complex*>(data.scratch.data()), spec,
           kept.scratch());
      Twiddle<T, false>(data.scratch.data(), weights.data() + 2 * n, n, data.out.data(), kLanes);
    };
    Buffers<T> buffers(n, n, n);
    Buffer<T> expected(n);
    Plan<T>(Kind::dct4, n, {Norm::fftw}).execute(buffers.in.data(), expected.data());
    run(buffers);
    Require(buffers.out, expected, name);
    return [transform = std::move(run), held = std::move(buffers)]() mutable { transform(held); };
  });
}

}  // namespace

template <class T>
void RegisterIppDct4(const std::string& name, std::size_t n) {
  if (n < 16 || (n & (n - 1)) != 0 || !__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return;
  if constexpr (std::is_same_v<T, double>) {
    RegisterAroundFft<T, Ipp64fc, IppsFFTSpec_C_64fc, ippsFFTGetSize_C_64fc, ippsFFTInit_C_64fc, ippsFFTFwd_CToC_64fc>(
        name, n);
  } else {
    RegisterAroundFft<T, Ipp32fc, IppsFFTSpec_C_32fc, ippsFFTGetSize_C_32fc, ippsFFTInit_C_32fc, ippsFFTFwd_CToC_32fc>(
        name, n);
  }
}

template void RegisterIppDct4<float>(const std::string&, std::size_t);
template void RegisterIppDct4<double>(const std::string&, std::size_t);

}  // namespace simdct::bench
