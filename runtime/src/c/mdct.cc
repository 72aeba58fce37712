#include <memory>
#include <vector>

#include "c/boundary.h"
#include "c/mdct_handle.h"
#include "mdct/checks.h"

namespace simdct::detail {
namespace {

template <class T>
simdct_status Create(simdct_mdct** mdct, size_t n, const T* window, size_t window_length,
                     const simdct_mdct_options* options) {
  return CreateHandle(mdct, "mdct", [&] {
    const MdctOptions converted = MdctOptionsFrom(options);
    if (window == nullptr && window_length == 0) return simdct_mdct(Mdct<T>(n, converted));
    CheckNotNull(window, "window");
    CheckMdctRequest<T>(n, converted);
    CheckWindowLength(window_length, n);
    return simdct_mdct(Mdct<T>(n, std::vector<T>(window, window + window_length), converted));
  });
}

template <class T>
simdct_status GiveWindow(const simdct_mdct* mdct, const T** window, size_t* length) {
  return Guard([&] {
    const std::vector<T>& values = Held<Mdct<T>>(mdct, "mdct").window();
    CheckNotNull(window, "window");
    CheckNotNull(length, "length");
    *window = values.empty() ? nullptr : values.data();
    *length = values.size();
  });
}

enum class Call { forward, inverse, inverse_half, forward_low_overlap, inverse_low_overlap };

// `extras` are the windows of the call, if it has any, and then the scratch, if there is any.
template <Call kCall, class T, class... Extras>
void Invoke(const Mdct<T>& mdct, const T* in, T* out, Extras... extras) {
  if constexpr (kCall == Call::forward) mdct.forward(in, out, extras...);
  if constexpr (kCall == Call::inverse) mdct.inverse(in, out, extras...);
  if constexpr (kCall == Call::inverse_half) mdct.inverse_half(in, out, extras...);
  if constexpr (kCall == Call::forward_low_overlap) mdct.forward_low_overlap(in, out, extras...);
  if constexpr (kCall == Call::inverse_low_overlap) mdct.inverse_low_overlap(in, out, extras...);
}

template <Call kCall, class T, class... Windows>
simdct_status Run(const simdct_mdct* handle, const T* in, T* out, T* scratch, Windows... windows) {
  return Guard([&] {
    const Mdct<T>& mdct = Held<Mdct<T>>(handle, "mdct");
    constexpr bool kIsForward = kCall == Call::forward || kCall == Call::forward_low_overlap;
    CheckNotNull(in, kIsForward ? "samples" : "coefficients");
    CheckNotNull(out, kIsForward ? "coefficients" : "samples");
    if constexpr (sizeof...(windows) != 0) CheckSlopes(windows..., mdct.size());
    // The form without scratch is the one that explains a call which cannot be in place.
    if (scratch == nullptr || (kCall == Call::inverse_low_overlap && in == out))
      return Invoke<kCall>(mdct, in, out, windows...);
    Invoke<kCall>(mdct, in, out, windows..., scratch);
  });
}

}  // namespace
}  // namespace simdct::detail

using simdct::WindowView;
using simdct::detail::Call;
using simdct::detail::Create;
using simdct::detail::Run;

simdct_status simdct_mdct_create_f32(simdct_mdct** mdct, size_t n, const float* window, size_t window_length,
                                     const simdct_mdct_options* options) {
  return Create(mdct, n, window, window_length, options);
}

simdct_status simdct_mdct_create_f64(simdct_mdct** mdct, size_t n, const double* window, size_t window_length,
                                     const simdct_mdct_options* options) {
  return Create(mdct, n, window, window_length, options);
}

void simdct_mdct_destroy(simdct_mdct* mdct) { delete mdct; }

size_t simdct_mdct_size(const simdct_mdct* mdct) { return mdct != nullptr ? mdct->size : 0; }

simdct_status simdct_mdct_window_f32(const simdct_mdct* mdct, const float** window, size_t* length) {
  return simdct::detail::GiveWindow(mdct, window, length);
}

simdct_status simdct_mdct_window_f64(const simdct_mdct* mdct, const double** window, size_t* length) {
  return simdct::detail::GiveWindow(mdct, window, length);
}

size_t simdct_mdct_scratch_size(const simdct_mdct* mdct) { return mdct != nullptr ? mdct->scratch_size : 0; }

const char* simdct_mdct_describe(const simdct_mdct* mdct) { return mdct != nullptr ? mdct->description.c_str() : ""; }

simdct_status simdct_mdct_forward_f32(const simdct_mdct* mdct, const float* samples, float* coefficients,
                                      float* scratch) {
  return Run<Call::forward>(mdct, samples, coefficients, scratch);
}

simdct_status simdct_mdct_forward_f64(const simdct_mdct* mdct, const double* samples, double* coefficients,
                                      double* scratch) {
  return Run<Call::forward>(mdct, samples, coefficients, scratch);
}

simdct_status simdct_mdct_inverse_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                      float* scratch) {
  return Run<Call::inverse>(mdct, coefficients, samples, scratch);
}

simdct_status simdct_mdct_inverse_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                      double* scratch) {
  return Run<Call::inverse>(mdct, coefficients, samples, scratch);
}

simdct_status simdct_mdct_inverse_half_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                           float* scratch) {
  return Run<Call::inverse_half>(mdct, coefficients, samples, scratch);
}

simdct_status simdct_mdct_inverse_half_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                           double* scratch) {
  return Run<Call::inverse_half>(mdct, coefficients, samples, scratch);
}

simdct_status simdct_mdct_forward_switched_f32(const simdct_mdct* mdct, const float* samples, float* coefficients,
                                               const float* left, size_t left_length, const float* right,
                                               size_t right_length, float* scratch) {
  return Run<Call::forward>(mdct, samples, coefficients, scratch, WindowView(left, left_length),
                            WindowView(right, right_length));
}

simdct_status simdct_mdct_forward_switched_f64(const simdct_mdct* mdct, const double* samples, double* coefficients,
                                               const double* left, size_t left_length, const double* right,
                                               size_t right_length, double* scratch) {
  return Run<Call::forward>(mdct, samples, coefficients, scratch, WindowView(left, left_length),
                            WindowView(right, right_length));
}

simdct_status simdct_mdct_inverse_switched_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                               const float* left, size_t left_length, const float* right,
                                               size_t right_length, float* scratch) {
  return Run<Call::inverse>(mdct, coefficients, samples, scratch, WindowView(left, left_length),
                            WindowView(right, right_length));
}

simdct_status simdct_mdct_inverse_switched_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                               const double* left, size_t left_length, const double* right,
                                               size_t right_length, double* scratch) {
  return Run<Call::inverse>(mdct, coefficients, samples, scratch, WindowView(left, left_length),
                            WindowView(right, right_length));
}

simdct_status simdct_mdct_forward_low_overlap_f32(const simdct_mdct* mdct, const float* samples, float* coefficients,
                                                  const float* slope, size_t overlap, float* scratch) {
  return Run<Call::forward_low_overlap>(mdct, samples, coefficients, scratch, WindowView(slope, overlap));
}

simdct_status simdct_mdct_forward_low_overlap_f64(const simdct_mdct* mdct, const double* samples, double* coefficients,
                                                  const double* slope, size_t overlap, double* scratch) {
  return Run<Call::forward_low_overlap>(mdct, samples, coefficients, scratch, WindowView(slope, overlap));
}

simdct_status simdct_mdct_inverse_low_overlap_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                                  const float* slope, size_t overlap, float* scratch) {
  return Run<Call::inverse_low_overlap>(mdct, coefficients, samples, scratch, WindowView(slope, overlap));
}

simdct_status simdct_mdct_inverse_low_overlap_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                                  const double* slope, size_t overlap, double* scratch) {
  return Run<Call::inverse_low_overlap>(mdct, coefficients, samples, scratch, WindowView(slope, overlap));
}
