// The middle and leaf passes of a DFT on whole vectors: their twiddles, and a depth-first order.
//
// A block of m slots holds a polynomial modulo z^m - w. A pass of radix r splits it into r blocks, each
// modulo z^(m/r) - w' for one root w' of w, so a block's twiddles are the same for all of its columns.
// At the end each slot is one bin, in digit-reversed order.

#ifndef SIMDCT_ALGORITHMS_FFT_INNER_PASSES_H_
#define SIMDCT_ALGORITHMS_FFT_INNER_PASSES_H_

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include "algorithms/fft/kernels.h"
#include "base/aligned_array.h"
#include "math/unit_roots.h"

namespace simdct::detail {

// The blocks that the passes start from. Block k holds the frequencies k + spacing * i, plus 1/2 if shifted.
struct StartingBlocks {
  std::size_t count;
  std::size_t slots;
  std::size_t pitch;  // in elements
  std::size_t spacing;
  bool shifted;
};

template <class T>
class InnerPasses {
 public:
  // The order of `roots` is a multiple of twice the DFT's size. `leaf` may be 0.
  InnerPasses(const Target& target, const StartingBlocks& blocks, std::size_t leaf, const UnitRoots<Wider<T>>& roots);

  void Forward(T* work) const {
    for (const Call& call : calls_) call.kernel->forward(call.pass, work + call.offset);
  }

  void Backward(T* work) const {
    for (auto call = calls_.rbegin(); call != calls_.rend(); ++call)
      call->kernel->backward(call->pass, work + call->offset);
  }

  // For each i, the slot within a starting block where its i-th frequency ends up.
  std::vector<std::uint32_t> Positions() const;
  std::string Describe() const;

 private:
  struct Level {
    const InnerKernel<T>* kernel;
    std::size_t columns;
    std::size_t first_twiddle;
    bool is_leaf;
  };

  struct Call {
    const InnerKernel<T>* kernel;
    InnerPass<T> pass;
    std::size_t offset;
  };

  void FillTwiddles(const StartingBlocks& blocks, const UnitRoots<Wider<T>>& roots);
  void Schedule(std::size_t depth, std::size_t first_block, std::size_t blocks, std::size_t offset);

  std::size_t slot_size_;
  std::vector<Level> levels_;
  AlignedArray<T> twiddles_;
  std::vector<Call> calls_;
};

template <class Kernel>
const Kernel& WithRadix(Span<const Kernel> kernels, std::size_t radix) {
  for (const Kernel& kernel : kernels) {
    if (kernel.radix == radix) return kernel;
  }
  throw std::logic_error("simdct: the planner chose a radix that has no kernel");
}

}  // namespace simdct::detail

#endif
