#include "simdct/mdct.hpp"

#include "base/refuse.h"
#include "mdct/checks.h"
#include "mdct/mdct_impl.h"

namespace simdct {
namespace {

void CheckBuffers(const void* samples, const void* coefficients) {
  detail::CheckNotNull(samples, "samples");
  detail::CheckNotNull(coefficients, "coefficients");
}

}  // namespace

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
  impl_->Forward(samples, coefficients, detail::AlignUp(scratch));
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples) const {
  CheckBuffers(samples, coefficients);
  impl_->WithScratch([&](T* scratch) { inverse(coefficients, samples, scratch); });
}

template <class T>
void Mdct<T>::inverse(const T* coefficients, T* samples, T* scratch) const noexcept {
  impl_->Inverse(coefficients, samples, detail::AlignUp(scratch));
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
  impl_->Forward(samples, coefficients, left, right, detail::AlignUp(scratch));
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
  impl_->Inverse(coefficients, samples, left, right, detail::AlignUp(scratch));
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
