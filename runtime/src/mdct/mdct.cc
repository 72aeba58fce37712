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
      : engine(n, options),
        window(std::move(values)),
        rising(window.empty() ? detail::Slope<T>{nullptr, n} : Rising<T>(window)),
        falling(window.empty() ? rising : Falling<T>(window)) {}

  template <class Use>
  void WithScratch(Use use) const {
    detail::WithOwnScratch<T>(engine.scratch_size(), use);
  }

  detail::MdctEngine<T> engine;
  std::vector<T> window;
  detail::Slope<T> rising, falling;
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
  impl_->engine.Forward(samples, coefficients, impl_->rising, impl_->falling, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples) const {
  CheckBuffers(samples, coefficients);
  impl_->WithScratch([&](T* scratch) { inverse(coefficients, samples, scratch); });
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples, T* scratch) const noexcept {
  impl_->engine.Inverse(coefficients, samples, impl_->rising, impl_->falling, detail::AlignUp(scratch));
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
  impl_->engine.Inverse(coefficients, samples, Rising(left), Falling(right), detail::AlignUp(scratch));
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
