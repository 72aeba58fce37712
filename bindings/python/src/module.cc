#include "module.h"

#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <atomic>
#include <tuple>

#include "cache.h"

namespace simdct::python {
namespace {

void BindCache(nb::module_& module) {
  module.def("cache_state", [] {
    const LockedCache cache;
    return std::tuple(cache->count(), cache->bytes(), cache->limit());
  });
  module.def("set_cache_limit", [](std::size_t bytes) { LockedCache()->SetLimit(bytes); });
}

// The backend's count is here because Python has no atomic integer, and a fork could leave a lock of Python's held.
void BindServed(nb::module_& module) {
  static std::atomic<std::ptrdiff_t> served = 0;
  module.def("served", [] { return served.load(); });
  module.def("set_served", [](std::ptrdiff_t count) { served = count; });
  module.def("count_served", [] { ++served; });
}

}  // namespace
}  // namespace simdct::python

NB_MODULE(_core, module) {  // NOLINT
  // A daemon thread keeps the functions alive at exit, which is no leak. NB_DOMAIN confines this to our module.
  nanobind::set_leak_warnings(false);
  // The library finds its targets once, under a lock. Were that left to the planner, a fork could leave it held.
  simdct::targets();
  simdct::python::BindTransform(module);
  simdct::python::BindCommonCall(module);
  simdct::python::BindMdct(module);
  simdct::python::BindPixels(module);
  simdct::python::BindHelpers(module);
  simdct::python::BindCache(module);
  simdct::python::BindServed(module);
  module.def("targets", &simdct::targets);
  module.attr("version") = nanobind::make_tuple(SIMDCT_VERSION_MAJOR, SIMDCT_VERSION_MINOR, SIMDCT_VERSION_PATCH);
}
