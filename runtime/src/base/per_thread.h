// An object of which each thread has its own, and which is destroyed when the thread ends.

#ifndef SIMDCT_BASE_PER_THREAD_H_
#define SIMDCT_BASE_PER_THREAD_H_

#if defined(__MINGW32__) && !defined(__clang__)
#include <cxxabi.h>

#include <memory>
#include <new>
#include <optional>
#endif

namespace simdct::detail {

// Null once it has been destroyed: other destructors, and the functions of atexit, run later still.
template <class T>
T* OfThisThread() {
#if defined(__MINGW32__) && !defined(__clang__)
  // MinGW's GCC frees a thread's variables before it runs their destructors. So the object lives on the heap, and
  // leaves its empty holder there.
  thread_local std::optional<T>* holder = nullptr;
  if (holder == nullptr) {
    auto made = std::make_unique<std::optional<T>>(std::in_place);
    if (abi::__cxa_thread_atexit([](void* own) { static_cast<std::optional<T>*>(own)->reset(); }, made.get(), nullptr))
      throw std::bad_alloc();
    holder = made.release();
  }
  return holder->has_value() ? &**holder : nullptr;
#else
  thread_local bool is_destroyed = false;
  struct Holder {
    T object;

    ~Holder() { is_destroyed = true; }
  };
  if (is_destroyed) return nullptr;
  thread_local Holder holder;
  return &holder.object;
#endif
}

}  // namespace simdct::detail

#endif
