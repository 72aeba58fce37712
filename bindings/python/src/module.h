// What the parts of the extension share. The Python layer has checked the meaning of each argument; these parts check
// all that memory depends on.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_MODULE_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_MODULE_H_

#include <memory>

#include "array.h"
#include "common/plan_cache.h"
#include "gil.h"

namespace simdct::python {

// It is used only with the GIL held, which a fork cannot leave locked.
bindings::PlanCache& Cache();

// Other threads run while a plan is made.
template <class Object, class Make>
std::shared_ptr<const Object> Cached(const bindings::CacheKey& key, std::size_t bytes, Make make) {
  if (auto found = Cache().Find<Object>(key)) return found;
  std::shared_ptr<const Object> made;
  {
    const ReleasedGil released;
    made = std::make_shared<const Object>(make());
  }
  Cache().Insert(key, made, bytes);
  return made;
}

void BindTransform(nb::module_& module);
void BindMdct(nb::module_& module);

}  // namespace simdct::python

#endif
