// The library's facts about kinds, and its windows. A window crosses as the bytes of its doubles.

#include <algorithm>
#include <simdct/simdct.hpp>
#include <vector>

#include "gil.h"
#include "module.h"
#include "transform.h"

namespace simdct::python {
namespace {

template <auto kMake, class... Parameters>
nb::bytes WindowBytes(std::size_t length, Parameters... parameters) {
  std::vector<double> values;
  {
    const ReleasedGil released;
    values = kMake(length, parameters...);
  }
  return nb::bytes(values.data(), values.size() * sizeof(double));
}

std::vector<double> Values(const nb::bytes& bytes) {
  std::vector<double> values(bytes.size() / sizeof(double));
  std::copy_n(bytes.c_str(), values.size() * sizeof(double), reinterpret_cast<char*>(values.data()));
  return values;
}

}  // namespace

void BindHelpers(nb::module_& module) {
  module.def("next_fast_size", [](int kind, std::size_t n) { return next_fast_size(static_cast<Kind>(kind), n); });
  module.def("inverse_kind", [](int kind) { return static_cast<int>(InverseKind(static_cast<Kind>(kind))); });
  module.def("logical_size", [](int kind, std::size_t n) { return logical_size(static_cast<Kind>(kind), n); });
  module.def("sine_window", &WindowBytes<sine_window<double>>);
  module.def("vorbis_window", &WindowBytes<vorbis_window<double>>);
  module.def("kbd_window", &WindowBytes<kbd_window<double>, double>);
  module.def("low_overlap_window", &WindowBytes<low_overlap_window<double>, std::size_t>);
  module.def("window_reconstructs", [](const nb::bytes& analysis, const nb::bytes& synthesis, double tolerance) {
    return window_reconstructs(Values(analysis), Values(synthesis), tolerance);
  });
}

}  // namespace simdct::python
