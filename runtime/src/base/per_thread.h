// An object of which each thread has its own, and which is destroyed when the thread ends.

#ifndef SIMDCT_BASE_PER_THREAD_H_
#define SIMDCT_BASE_PER_THREAD_H_

#if defined(__MINGW32__) && !defined(__clang__)
#include <cxxabi.h>

#include <memory>
#include <new>
#endif

namespace simdct::detail {

template <class T>
T& OfThisThread() {
#if defined(__MINGW32__) && !defined(__clang__)
  // MinGW's GCC frees a thread's variables before it runs their destructors. So the object lives on the heap.
  thread_local T* object = nullptr;
  if (object == nullptr) {
    auto made = std::make_unique<T>();
    if (abi::__cxa_thread_atexit([](void* own) { delete static_cast<T*>(own); }, made.get(), nullptr) != 0)
      throw std::bad_alloc();
    object = made.release();
  }
  return *object;
#else
  thread_local T object;
  return object;
#endif
}

}  // namespace simdct::detail

#endif
