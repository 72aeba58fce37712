#include "simdct/mdct_bank.hpp"

#include <string>
#include <variant>

#include "base/scratch.h"
#include "c/boundary.h"
#include "c/mdct_handle.h"
#include "mdct/bank_layout.h"

struct simdct_mdct_bank : simdct::detail::RealHandle {
  template <class T>
  simdct_mdct_bank(const simdct::MdctBank<T>& bank, bool has_one_layout)
      : object(bank),
        size(bank.size()),
        scratch_size(bank.scratch_size()),
        description(bank.describe()),
        allows_in_place(has_one_layout) {}

  std::variant<simdct::MdctBank<float>, simdct::MdctBank<double>> object;
  std::size_t size, scratch_size;
  std::string description;
  bool allows_in_place;
};

namespace simdct::detail {
namespace {

template <class T>
simdct_status Create(simdct_mdct_bank** bank, size_t n, const simdct_bank_layout* layout,
                     const simdct_mdct_options* options) {
  return CreateHandle(bank, "bank", [&] {
    const BankLayout given = layout == nullptr ? BankLayout{}
                                               : BankLayout{layout->count, layout->sample_stride,
                                                            layout->sample_distance, layout->coefficient_distance};
    const MdctOptions chosen = MdctOptionsFrom(options);
    const MdctBank<T> made(n, given, chosen);
    const auto [samples, coefficients] = CheckedSpacings<T>(n, given, chosen);
    return simdct_mdct_bank(made, samples.stride == coefficients.stride && samples.distance == coefficients.distance);
  });
}

// As the other calls of C do, these find their own scratch if they are given none.
template <class T, class Use>
void WithScratch(const MdctBank<T>& bank, T* scratch, const Use& use) {
  scratch != nullptr ? use(scratch) : WithOwnScratch<T>(bank.scratch_size(), use);
}

template <class T>
simdct_status Forward(const simdct_mdct_bank* handle, const T* older, const T* newer, const T* rise, const T* fall,
                      T* coefficients, T* scratch) {
  return Guard([&] {
    const MdctBank<T>& bank = Held<MdctBank<T>>(handle, "bank");
    CheckNotNull(older, "older");
    CheckNotNull(newer, "newer");
    CheckNotNull(rise, "rise");
    CheckNotNull(fall, "fall");
    CheckNotNull(coefficients, "coefficients");
    if (coefficients == older || coefficients == newer)
      Refuse("coefficients is the same pointer as older or newer, but needs room of its own");
    WithScratch(bank, scratch, [&](T* room) { bank.forward(older, newer, rise, fall, coefficients, room); });
  });
}

template <class T>
simdct_status Inverse(const simdct_mdct_bank* handle, const T* coefficients, const T* rise, const T* fall, T* overlap,
                      T* samples, T* scratch) {
  return Guard([&] {
    const MdctBank<T>& bank = Held<MdctBank<T>>(handle, "bank");
    CheckNotNull(coefficients, "coefficients");
    CheckNotNull(rise, "rise");
    CheckNotNull(fall, "fall");
    CheckNotNull(overlap, "overlap");
    CheckNotNull(samples, "samples");
    if (overlap == samples || overlap == coefficients)
      Refuse("overlap is the same pointer as samples or coefficients, but needs room of its own");
    if (samples == coefficients && !handle->allows_in_place)
      Refuse("samples and coefficients are the same pointer, but their strides or distances differ");
    WithScratch(bank, scratch, [&](T* room) { bank.inverse(coefficients, rise, fall, overlap, samples, room); });
  });
}

}  // namespace
}  // namespace simdct::detail

simdct_status simdct_mdct_bank_create_f32(simdct_mdct_bank** bank, size_t n, const simdct_bank_layout* layout,
                                          const simdct_mdct_options* options) {
  return simdct::detail::Create<float>(bank, n, layout, options);
}

simdct_status simdct_mdct_bank_create_f64(simdct_mdct_bank** bank, size_t n, const simdct_bank_layout* layout,
                                          const simdct_mdct_options* options) {
  return simdct::detail::Create<double>(bank, n, layout, options);
}

void simdct_mdct_bank_destroy(simdct_mdct_bank* bank) { delete bank; }

size_t simdct_mdct_bank_size(const simdct_mdct_bank* bank) { return bank != nullptr ? bank->size : 0; }

size_t simdct_mdct_bank_scratch_size(const simdct_mdct_bank* bank) { return bank != nullptr ? bank->scratch_size : 0; }

const char* simdct_mdct_bank_describe(const simdct_mdct_bank* bank) {
  return bank != nullptr ? bank->description.c_str() : "";
}

simdct_status simdct_mdct_bank_forward_f32(const simdct_mdct_bank* bank, const float* older, const float* newer,
                                           const float* rise, const float* fall, float* coefficients, float* scratch) {
  return simdct::detail::Forward(bank, older, newer, rise, fall, coefficients, scratch);
}

simdct_status simdct_mdct_bank_inverse_f32(const simdct_mdct_bank* bank, const float* coefficients, const float* rise,
                                           const float* fall, float* overlap, float* samples, float* scratch) {
  return simdct::detail::Inverse(bank, coefficients, rise, fall, overlap, samples, scratch);
}

simdct_status simdct_mdct_bank_forward_f64(const simdct_mdct_bank* bank, const double* older, const double* newer,
                                           const double* rise, const double* fall, double* coefficients,
                                           double* scratch) {
  return simdct::detail::Forward(bank, older, newer, rise, fall, coefficients, scratch);
}

simdct_status simdct_mdct_bank_inverse_f64(const simdct_mdct_bank* bank, const double* coefficients, const double* rise,
                                           const double* fall, double* overlap, double* samples, double* scratch) {
  return simdct::detail::Inverse(bank, coefficients, rise, fall, overlap, samples, scratch);
}
