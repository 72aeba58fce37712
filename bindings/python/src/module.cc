#include "module.h"

#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

namespace simdct::python {

bindings::PlanCache& Cache() {
  static bindings::PlanCache cache(256 << 20);
  return cache;
}

}  // namespace simdct::python

NB_MODULE(_core, module) {  // NOLINT
  using simdct::python::Cache;
  // A daemon thread keeps the functions alive at exit, which is no leak. NB_DOMAIN confines this to our module.
  nanobind::set_leak_warnings(false);
  simdct::python::BindTransform(module);
  simdct::python::BindMdct(module);
  module.def("targets", &simdct::targets, "The SIMD targets that are built in and run on this CPU, best first.");
  module.def("cache_state", [] { return nanobind::make_tuple(Cache().count(), Cache().bytes(), Cache().limit()); });
  module.def("set_cache_limit", [](std::size_t bytes) { Cache().SetLimit(bytes); });
  module.attr("version") = nanobind::make_tuple(SIMDCT_VERSION_MAJOR, SIMDCT_VERSION_MINOR, SIMDCT_VERSION_PATCH);
}
