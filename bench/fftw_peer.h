// FFTW's plans for the requests that simdct takes.

#ifndef SIMDCT_BENCH_FFTW_PEER_H_
#define SIMDCT_BENCH_FFTW_PEER_H_

#include <fftw3.h>

#include <cstddef>
#include <map>
#include <memory>
#include <type_traits>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::bench {

template <class T>
class FftwPlan {
  static constexpr bool kSingle = std::is_same_v<T, float>;
  using Handle = std::conditional_t<kSingle, fftwf_plan, fftw_plan>;

 public:
  // Types I to IV and the periodic kinds, in Norm::fftw. Measuring overwrites both arrays.
  static FftwPlan RealToReal(const std::vector<Axis>& axes, T* in, T* out, unsigned flags) {
    static const std::map<Kind, fftw_r2r_kind> kKinds = {
        {Kind::dct1, FFTW_REDFT00}, {Kind::dct2, FFTW_REDFT10}, {Kind::dct3, FFTW_REDFT01}, {Kind::dct4, FFTW_REDFT11},
        {Kind::dst1, FFTW_RODFT00}, {Kind::dst2, FFTW_RODFT10}, {Kind::dst3, FFTW_RODFT01}, {Kind::dst4, FFTW_RODFT11},
        {Kind::r2hc, FFTW_R2HC},    {Kind::hc2r, FFTW_HC2R}};
    std::vector<fftw_iodim> dimensions;
    std::vector<fftw_iodim> loops;
    std::vector<fftw_r2r_kind> kinds;
    int stride = 1;
    for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
      auto& list = axis->kind == Kind::none ? loops : dimensions;
      list.insert(list.begin(), {static_cast<int>(axis->n), stride, stride});
      if (axis->kind != Kind::none) kinds.insert(kinds.begin(), kKinds.at(axis->kind));
      stride *= static_cast<int>(axis->n);
    }
    const auto plan = Pick(fftwf_plan_guru_r2r, fftw_plan_guru_r2r);
    return FftwPlan(plan(static_cast<int>(dimensions.size()), dimensions.data(), static_cast<int>(loops.size()),
                         loops.data(), in, out, kinds.data(), flags));
  }

  static FftwPlan Complex(std::size_t n, T* in, T* out, unsigned flags) {
    using Pair = std::conditional_t<kSingle, fftwf_complex, fftw_complex>;
    return FftwPlan(Pick(fftwf_plan_dft_1d, fftw_plan_dft_1d)(static_cast<int>(n), reinterpret_cast<Pair*>(in),
                                                              reinterpret_cast<Pair*>(out), FFTW_FORWARD, flags));
  }

  void operator()() const { Pick(fftwf_execute, fftw_execute)(handle_.get()); }

 private:
  template <class Single, class Double>
  static constexpr auto Pick([[maybe_unused]] Single single, [[maybe_unused]] Double twice) {
    if constexpr (kSingle) {
      return single;
    } else {
      return twice;
    }
  }

  explicit FftwPlan(Handle handle) : handle_(handle, Pick(fftwf_destroy_plan, fftw_destroy_plan)) {}

  std::unique_ptr<std::remove_pointer_t<Handle>, void (*)(Handle)> handle_;
};

}  // namespace simdct::bench

#endif
