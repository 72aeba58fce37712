// The core of a pass whose radix is a prime p without a codelet. With h = (p - 1) / 2, a real DFT folds into sums
// s[j] = x[j] + x[p - j] and differences d[j] = x[j] - x[p - j], and the sums meet only cosines:
//
//   C[k] = s[0] + sum over j from 1 to h of s[j] cos(2 pi j k / p)
//   S[k] =      - sum over j from 1 to h of d[j] sin(2 pi j k / p)
//
// Bin k is C[k] + i S[k]. Both matrices are symmetric, so the transposed passes use the same core.

#ifndef SIMDCT_ALGORITHMS_FFT_PRIME_DFT_H_
#define SIMDCT_ALGORITHMS_FFT_PRIME_DFT_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "cpu/targets.h"

namespace simdct::detail {

template <class T>
class PrimeDft {
 public:
  PrimeDft(const PrimeDft&) = delete;
  PrimeDft& operator=(const PrimeDft&) = delete;
  virtual ~PrimeDft() = default;

  // From the h + 1 slots (s, d) to the h + 1 slots (C, S), which do not overlap them. Pitches count elements.
  virtual void Run(const T* in, std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch, T* temporary) const = 0;
  virtual std::string Describe() const = 0;

  std::size_t radix() const { return radix_; }
  // The elements of h + 1 packed slots.
  std::size_t half_size() const { return half_size_; }
  // The temporary memory of each kind of pass, with the core's own at its end.
  std::size_t OuterPassSize() const { return half_size_ + temporary_size_; }
  std::size_t MiddlePassSize() const { return 4 * half_size_ + temporary_size_; }

 protected:
  PrimeDft(std::size_t radix, std::size_t lanes, std::size_t temporary_size)
      : radix_(radix), half_size_((radix + 1) * lanes), temporary_size_(temporary_size) {}

 private:
  std::size_t radix_, half_size_, temporary_size_;
};

template <class T>
using PrimeDftPtr = std::unique_ptr<const PrimeDft<T>>;

template <class T>
PrimeDftPtr<T> MakePrimeDft(std::size_t prime, const Target& target);

// Rader's algorithm visits the slots from 1 to h in another order, and some of them as their mirror images.
template <class T>
struct RaderPlace {
  std::uint32_t slot;
  T sine_sign;
};

// The most outputs that the matrix kernel keeps in registers.
inline constexpr std::size_t kPrimeTile = 6;

template <class T>
struct PrimeKernels {
  // `tiles` has the outputs of each tile, h in all. `entries` has, per tile and j, the cosine and the negated sine for
  // each output.
  void (*multiply)(std::size_t h, const std::size_t* tiles, const T* entries, const T* in, std::ptrdiff_t in_pitch,
                   T* out, std::ptrdiff_t out_pitch);
  // The sums and the differences become the real parts of `slots` slots each, padded with zeros.
  void (*permute)(Span<const RaderPlace<T>> places, const T* in, std::ptrdiff_t in_pitch, std::size_t slots, T* work);
  // Multiplies each slot by one complex number.
  void (*filter)(const T* spectrum, std::size_t slots, T* work);
  // The way back, which also adds s[0] and makes C[0].
  void (*unpermute)(Span<const RaderPlace<T>> places, const T* in, std::ptrdiff_t in_pitch, std::size_t slots,
                    const T* work, T* out, std::ptrdiff_t out_pitch);
};

}  // namespace simdct::detail

#endif
