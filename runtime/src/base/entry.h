// The calling convention of a whole transform.

#ifndef SIMDCT_BASE_ENTRY_H_
#define SIMDCT_BASE_ENTRY_H_

namespace simdct::detail {

// A kernel with this signature can be a plan by itself, at the cost of one indirect call.
template <class T>
using EntryFunction = void (*)(const void* context, const T* in, T* out, T* scratch) noexcept;

}  // namespace simdct::detail

#endif
