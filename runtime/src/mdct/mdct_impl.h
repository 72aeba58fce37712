// What an Mdct holds: an engine, and its own window.

#ifndef SIMDCT_MDCT_MDCT_IMPL_H_
#define SIMDCT_MDCT_MDCT_IMPL_H_

#include <algorithm>
#include <utility>
#include <vector>

#include "base/aligned_array.h"
#include "base/scratch.h"
#include "mdct/engine.h"
#include "simdct/mdct.hpp"

namespace simdct {

template <class T>
class Mdct<T>::Impl {
 public:
  Impl(std::size_t n, std::vector<T> values, const MdctOptions& options)
      : engine(n, !values.empty(), options, detail::TargetsFrom(options.target)), window(std::move(values)), n_(n) {
    if (window.empty()) return;
    tables_ = detail::AlignedArray<T>(3 * n);
    std::fill_n(std::copy(window.begin(), window.end(), tables_.data()), n, T{0});
    rise_ = tables_.data();
    fall_ = rise_ + n;
    zeros_ = fall_ + n;
  }

  void Forward(const T* samples, T* coefficients, T* scratch) const {
    engine.Forward({{samples, samples + n_}, {rise_, fall_}}, coefficients, scratch);
  }

  void Inverse(const T* coefficients, T* samples, T* scratch) const {
    engine.InverseAlone(coefficients, samples, rise_, fall_, zeros_, scratch);
  }

  void Forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right, T* scratch) const {
    if (!FillsFrame(left, right))
      return engine.ForwardSwitched(samples, coefficients, Rising(left), Falling(right), scratch);
    engine.Forward({{samples, samples + n_}, {Aligned(left), Aligned(right) + n_}}, coefficients, scratch);
  }

  void Inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right, T* scratch) const {
    if (!FillsFrame(left, right))
      return engine.InverseSwitched(coefficients, samples, Rising(left), Falling(right), scratch);
    engine.InverseAlone(coefficients, samples, Aligned(left), Aligned(right) + n_, zeros_, scratch);
  }

  // Adds the inverse to `sums`, whose second half is still zero if both slopes fill their halves. `frame` is room for
  // 2n.
  void AddInverse(const T* coefficients, T* sums, WindowView<T> left, WindowView<T> right, T* frame, T* scratch) const {
    if (FillsFrame(left, right))
      return engine.Inverse(coefficients, {{sums, sums + n_}, {Aligned(left), Aligned(right) + n_}, sums, frame},
                            scratch);
    Inverse(coefficients, frame, left, right, scratch);
    engine.Add(frame, 2 * n_, sums);
  }

  // All calls share one set of stack frames, which saves much code.
  template <class Use>
  void WithScratch(const Use& use) const {
    WithScratch([](const void* context, T* scratch) { (*static_cast<const Use*>(context))(scratch); }, &use);
  }

  SIMDCT_NOINLINE void WithScratch(void (*use)(const void*, T*), const void* context) const {
    detail::WithOwnScratch<T>(engine.scratch_size(), [=](T* scratch) { use(context, scratch); });
  }

  detail::MdctEngine<T> engine;
  std::vector<T> window;

 private:
  static detail::Slope<T> Rising(WindowView<T> whole) { return {whole.data, whole.size / 2}; }
  static detail::Slope<T> Falling(WindowView<T> whole) { return {whole.data + whole.size / 2, whole.size / 2}; }

  // Only an Mdct with a window of its own has the kernels that fuse one.
  bool FillsFrame(WindowView<T> left, WindowView<T> right) const {
    return left.size == window.size() && right.size == window.size();
  }

  const T* Aligned(WindowView<T> whole) const { return whole.data == window.data() ? rise_ : whole.data; }

  std::size_t n_;
  detail::AlignedArray<T> tables_;
  const T *rise_ = nullptr, *fall_ = nullptr;
  const T* zeros_ = nullptr;  // the overlap of a frame on its own
};

}  // namespace simdct

#endif
