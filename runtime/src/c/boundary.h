// Where exceptions become statuses.

#ifndef SIMDCT_C_BOUNDARY_H_
#define SIMDCT_C_BOUNDARY_H_

#include <variant>

#include "base/refuse.h"
#include "simdct/simdct.h"

namespace simdct::detail {

[[noreturn]] void RefusePrecision(const char* name, const char* actual, const char* used);

// Inside a handler: keeps the message for simdct_last_error.
simdct_status StatusOfCurrentException() noexcept;

template <class Action>
simdct_status Guard(Action action) noexcept {
  try {
    action();
    return SIMDCT_OK;
  } catch (...) {
    return StatusOfCurrentException();
  }
}

template <class Handle, class Make>
simdct_status CreateHandle(Handle** handle, const char* name, Make make) {
  return Guard([&] {
    CheckNotNull(handle, name);
    *handle = nullptr;
    *handle = new Handle(make());
  });
}

struct RealHandle {
  static constexpr const char* kPrecisions[] = {"f32", "f64"};
};

// The C++ object in a handle, which has one of either precision. Short transforms would notice a call here.
template <class Object, class Handle>
SIMDCT_INLINE auto& Held(Handle* handle, const char* name) {
  if (handle == nullptr) RefuseNull(name);
  auto* object = std::get_if<Object>(&handle->object);
  if (object == nullptr)
    RefusePrecision(name, Handle::kPrecisions[handle->object.index()], Handle::kPrecisions[1 - handle->object.index()]);
  return *object;
}

inline double ScaleOrOne(double scale) { return scale == 0 ? 1 : scale; }

}  // namespace simdct::detail

#endif
