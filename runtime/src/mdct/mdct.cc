#include "simdct/mdct.hpp"

#include <utility>

#include "base/refuse.h"
#include "base/scratch.h"
#include "mdct/checks.h"
#include "mdct/engine.h"

namespace simdct {
namespace {

void CheckBuffers(const void* samples, const void* coefficients) {
  detail::CheckNotNull(samples, "samples");
  detail::CheckNotNull(coefficients, "coefficients");
}

template <class T>
detail::Slope<T> Rising(WindowView<T> window) {
  return {window.data, window.size / 2};
}

template <class T>
detail::Slope<T> Falling(WindowView<T> window) {
  return {window.data + window.size / 2, window.size / 2};
}

}  // namespace

template <class T>
class Mdct<T>::Impl {
 public:
  Impl(std::size_t n, std::vector<T> values, const MdctOptions& options)
      : engine(n, values.empty() ? nullptr : values.data(), options, detail::TargetsFrom(options.target)),
        window(std::move(values)) {}

  // All calls share one set of stack frames, which saves much code.
  template <class Use>
  void WithScratch(const Use& use) const {
    WithScratch([](const void* context, T* scratch) { (*static_cast<const Use*>(context))(scratch); }, &use);
  }

  SIMDCT_NOINLINE void WithScratch(void (*use)(const void*, T*), const void* context) const {
    detail::WithOwnScratch<T>(engine.scratch_size(), [=](T* scratch) { use(context, scratch); });
  }

  // A stream passes a block's own window wherever it does not switch.
  bool IsOwn(WindowView<T> left, WindowView<T> right) const {
    return left.data == window.data() && left.size == window.size() && right.data == left.data &&
           right.size == left.size;
  }

  detail::MdctEngine<T> engine;
  std::vector<T> window;
};

template <class T>
Mdct<T>::Mdct(std::size_t n, const MdctOptions& options) {
  detail::CheckMdctRequest<T>(n, options);
  impl_ = std::make_shared<Impl>(n, std::vector<T>(), options);
}

template <class T>
Mdct<T>::Mdct(std::size_t n, const std::vector<T>& window, const MdctOptions& options) {
  detail::CheckMdctRequest<T>(n, options);
  detail::CheckWindowLength(window.size(), n);
  impl_ = std::make_shared<Impl>(n, window, options);
}

template <class T>
void Mdct<T>::forward(const T* samples, T* coefficients) const {
  CheckBuffers(samples, coefficients);
  impl_->WithScratch([&](T* scratch) { forward(samples, coefficients, scratch); });
}

template <class T>
void Mdct<T>::forward(const T* samples, T* coefficients, T* scratch) const noexcept {
  impl_->engine.Forward(samples, coefficients, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples) const {
  CheckBuffers(samples, coefficients);
  impl_->WithScratch([&](T* scratch) { inverse(coefficients, samples, scratch); });
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples, T* scratch) const noexcept {
  impl_->engine.Inverse(coefficients, samples, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse_half(const T* coefficients, T* samples) const {
  CheckBuffers(samples, coefficients);
  impl_->WithScratch([&](T* scratch) { inverse_half(coefficients, samples, scratch); });
}

template <class T>
void Mdct<T>::inverse_half(const T* coefficients, T* samples, T* scratch) const noexcept {
  impl_->engine.InverseHalf(coefficients, samples, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right) const {
  CheckBuffers(samples, coefficients);
  detail::CheckSlopes(left, right, size());
  impl_->WithScratch([&](T* scratch) { forward(samples, coefficients, left, right, scratch); });
}

template <class T>
void Mdct<T>::forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right,
                      T* scratch) const noexcept {
  if (impl_->IsOwn(left, right)) return forward(samples, coefficients, scratch);
  impl_->engine.Forward(samples, coefficients, Rising(left), Falling(right), detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right) const {
  CheckBuffers(samples, coefficients);
  detail::CheckSlopes(left, right, size());
  impl_->WithScratch([&](T* scratch) { inverse(coefficients, samples, left, right, scratch); });
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right,
                      T* scratch) const noexcept {
  if (impl_->IsOwn(left, right)) return inverse(coefficients, samples, scratch);
  impl_->engine.Inverse(coefficients, samples, Rising(left), Falling(right), detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope) const {
  CheckBuffers(samples, coefficients);
  detail::CheckSlopes(slope, size());
  impl_->WithScratch([&](T* scratch) { forward_low_overlap(samples, coefficients, slope, scratch); });
}

template <class T>
void Mdct<T>::forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope, T* scratch) const noexcept {
  impl_->engine.ForwardLowOverlap(samples, coefficients, {slope.data, slope.size}, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope) const {
  CheckBuffers(samples, coefficients);
  detail::CheckSlopes(slope, size());
  if (coefficients == samples)
    detail::Refuse("coefficients and samples are the same pointer, but samples also holds an input");
  impl_->WithScratch([&](T* scratch) { inverse_low_overlap(coefficients, samples, slope, scratch); });
}

template <class T>
void Mdct<T>::inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope, T* scratch) const noexcept {
  impl_->engine.InverseLowOverlap(coefficients, samples, {slope.data, slope.size}, detail::AlignUp(scratch));
}

template <class T>
std::size_t Mdct<T>::size() const {
  return impl_->engine.size();
}

template <class T>
const std::vector<T>& Mdct<T>::window() const {
  return impl_->window;
}

template <class T>
std::size_t Mdct<T>::scratch_size() const {
  return detail::UnalignedScratchSize<T>(impl_->engine.scratch_size());
}

template <class T>
std::string Mdct<T>::describe() const {
  return impl_->engine.Describe();
}

template class Mdct<float>;
template class Mdct<double>;

}  // namespace simdct
