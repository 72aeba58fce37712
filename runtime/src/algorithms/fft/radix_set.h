// The radices of a kernel table, in a form that does not depend on the precision and is quick to search.

#ifndef SIMDCT_ALGORITHMS_FFT_RADIX_SET_H_
#define SIMDCT_ALGORITHMS_FFT_RADIX_SET_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "algorithms/fft/kernels.h"

namespace simdct::detail {

inline constexpr std::size_t kRadixLimit = 64;  // every codelet's radix is below it

// A short list that needs no allocation.
class RadixList {
 public:
  void push_back(std::size_t radix) {
    SIMDCT_ASSERT(size_ < radices_.size());
    radices_[size_++] = static_cast<std::uint32_t>(radix);
  }

  void pop_back() { --size_; }
  const std::uint32_t* begin() const { return radices_.data(); }
  const std::uint32_t* end() const { return radices_.data() + size_; }
  std::size_t size() const { return size_; }
  std::size_t operator[](std::size_t index) const { return radices_[index]; }

 private:
  std::array<std::uint32_t, 32> radices_;
  std::size_t size_ = 0;
};

class RadixSet {
 public:
  template <class Kernel>
  explicit RadixSet(Span<const Kernel> kernels) {
    for (const Kernel& kernel : kernels) {
      SIMDCT_ASSERT(kernel.radix < kRadixLimit);
      bits_ |= std::uint64_t{1} << kernel.radix;
      if (kernel.radix != kAnyPrime) codelets_.push_back(kernel.radix);
    }
  }

  bool Has(std::size_t radix) const { return radix < kRadixLimit && (bits_ >> radix & 1) != 0; }
  // Rising, and without kAnyPrime.
  const RadixList& codelets() const { return codelets_; }

 private:
  std::uint64_t bits_ = 0;
  RadixList codelets_;
};

// What one target has for the middle passes. Both directions have the same.
struct MiddleMenu {
  RadixSet radices;
  std::size_t registers;
};

template <class T>
MiddleMenu MiddleMenuOf(const Target& target) {
  return {RadixSet(KernelsFor<MiddleKernels<T, false>>(target)), target.registers};
}

// The same for all the passes of a real DFT.
struct FftMenu {
  template <class T>
  FftMenu(const FftKernels<T>& kernels, const Target& target)
      : dft(kernels.dft),
        outer(kernels.outer),
        leaf(kernels.inner.leaf),
        packed(kernels.inner.packed),
        middle{RadixSet(kernels.inner.middle), target.registers} {}

  Dft dft;
  RadixSet outer, leaf, packed;
  MiddleMenu middle;
};

}  // namespace simdct::detail

#endif
