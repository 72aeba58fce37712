// The plans that all threads share.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_CACHE_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_CACHE_H_

#include <memory>
#include <mutex>

#include "common/plan_cache.h"
#include "gil.h"

namespace simdct::python {

// Holds the cache's lock while it lives. Meanwhile a thread must neither call Python nor be inside a ReleasedGil.
// Python then waits for that thread before it forks or exits, with or without a GIL, so neither leaves the lock held.
class LockedCache {
 public:
  bindings::PlanCache* operator->() const { return &shared_.cache; }

 private:
  struct Shared {
    std::mutex mutex;
    bindings::PlanCache cache{256 << 20};
  };

  static Shared& TheShared() {
    static auto* shared = new Shared;  // never destroyed, since threads may outlive exit()
    return *shared;
  }

  Shared& shared_ = TheShared();
  std::lock_guard<std::mutex> lock_{shared_.mutex};
};

// Other threads run while a plan is made.
template <class Object, class Make>
std::shared_ptr<const Object> Cached(const bindings::CacheKey& key, std::size_t bytes, Make make) {
  if (auto found = LockedCache()->Find<Object>(key)) return found;
  std::shared_ptr<const Object> made;
  {
    const ReleasedGil released;
    made = std::make_shared<const Object>(make());
  }
  LockedCache()->Insert(key, made, bytes);
  return made;
}

}  // namespace simdct::python

#endif
