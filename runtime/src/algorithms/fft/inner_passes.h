// The middle and leaf passes of a DFT on whole vectors: their twiddles, and a depth-first order.
//
// This is Cooley and Tukey's FFT (1965), seen as the factoring of a polynomial. A segment of m slots holds a
// polynomial modulo z^m - w. A pass of radix r splits it into r segments, each modulo z^(m/r) - w' for one root w' of
// w, so a segment's twiddles are the same for all of its slots. At the end each slot is one bin, in digit-reversed
// order.
//
// The packed segment holds two real polynomials, modulo z^m - 1 and z^m + 1. Their factors come in conjugate pairs, and
// one of each is enough. So a pass leaves r - 1 complex segments and a shorter packed one, and needs no twiddles.

#ifndef SIMDCT_ALGORITHMS_FFT_INNER_PASSES_H_
#define SIMDCT_ALGORITHMS_FFT_INNER_PASSES_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/fft/kernels.h"
#include "algorithms/fft/prime_dft.h"
#include "algorithms/fft/radix_set.h"
#include "base/aligned_array.h"

namespace simdct::detail {

// The segments that the passes start from. Segment k holds the bins k + spacing * i, plus 1/2 if shifted.
struct StartingSegments {
  std::size_t count;
  std::size_t slots;
  std::size_t pitch;  // in elements
  std::size_t spacing;
  bool shifted;
  bool packed = false;  // segment 0 also holds the bins spacing / 2 + spacing * i
};

// The passes apart from their direction.
template <class T>
class InnerPasses {
 public:
  // The passes of one direction, in the order in which they run.
  class Schedule {
   public:
    void Run(T* work) const {
      for (const Call& call : calls_) call.run(call.pass, work + call.offset);
    }

    // Only the calls that start within a range of the work memory. Those of different long segments are independent.
    void RunWithin(std::size_t first, std::size_t last, T* work) const {
      for (const Call& call : calls_) {
        if (call.offset >= first && call.offset < last) call.run(call.pass, work + call.offset);
      }
    }

   private:
    friend InnerPasses;

    struct Call {
      void (*run)(const InnerPass<T>&, T* work);
      InnerPass<T> pass;
      std::size_t offset;
    };

    std::vector<Call> calls_;
  };

  // `leaf` may be 0.
  InnerPasses(const Target& target, const MiddleMenu& menu, const StartingSegments& segments, std::size_t leaf);

  // It points into this object's twiddles. Transposed kernels run in the reverse order.
  Schedule ScheduleFor(const InnerKernelSet<T>& kernels, bool transposed) const;

  // The memory that the passes need after the last segment.
  std::size_t temporary_size() const;
  // The bin that each slot ends with, segment by segment. The second bin of a packed segment goes after the last
  // segment.
  std::vector<std::uint32_t> Bins() const;
  std::string Describe() const;

 private:
  struct Level {
    std::size_t radix;
    std::size_t slots;  // of the segments that it leaves
    std::size_t first_twiddle;
    bool is_leaf;
    PrimeDftPtr<T> prime;  // if the radix has no codelet
  };

  struct Segments {
    std::size_t first, count, offset;
  };

  std::vector<std::uint32_t> StartingBins() const;
  void SplitBins(const Level& level, std::size_t segments, std::uint32_t* bins) const;
  void FillTwiddles(const Target& target);
  void Append(const InnerKernelSet<T>& kernels, std::size_t depth, Segments segments, Schedule& schedule) const;

  std::size_t slot_size_;
  StartingSegments start_;
  std::vector<Level> levels_;
  AlignedArray<T> twiddles_;
};

}  // namespace simdct::detail

#endif
