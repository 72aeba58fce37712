// The kernels of products with a short matrix. table.h says what its entries are.

#ifndef SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_
#define SIMDCT_ALGORITHMS_MATRIX_KERNELS_H_

#include <array>
#include <cstddef>

#include "base/integers.h"
#include "base/step.h"
#include "cpu/targets.h"

namespace simdct::detail {

// Either symmetry halves the products, and the length of each sum.
enum class Symmetry {
  none,
  folded,    // even outputs need only the sums of mirrored inputs, and odd outputs only their differences
  unfolded,  // mirrored outputs are the sum and the difference of what the even and the odd inputs give
};

template <class Kernel>
using BySymmetry = std::array<Kernel, 3>;

// Equal terms, as a flat row has, all round the same way. A running sum of m of them is off by up to m / 8 epsilons.
constexpr std::size_t StepsInOneSum(std::size_t steps) { return DivideUp(steps, DivideUp(steps, std::size_t{24})); }

template <class T>
struct Matrix {
  const T* entries;  // for each step, a weight for each slot
  std::size_t pitch;
  std::size_t steps;    // without the last one of an unfolded product, if that has a single input
  std::size_t part;     // the steps of one running sum
  std::size_t inputs;   // that exist
  std::size_t outputs;  // that are wanted
};

// With rows, the lanes hold slots. A kernel makes the few vectors of slots that start at `first`.
template <class T>
struct SlotBlock {
  Matrix<T> matrix;
  std::size_t first;
};

inline constexpr std::size_t kTileVectors = 3;
inline constexpr std::size_t kLineVectors = 8;
inline constexpr std::size_t kMostHeldInputs = 7;
inline constexpr std::size_t kRowsAtOnce = 24;  // a multiple of every tile's height

// By the number of vectors, less one. In place, a kernel reads a row before it writes there.
template <class T>
struct MatrixRowKernels {
  using Function = void (*)(const SlotBlock<T>&, const T* in, std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch,
                            std::size_t rows);
  BySymmetry<std::array<Function, kTileVectors>> run;
};

// The same for a single row. The context is a SlotBlock.
template <class T>
struct LineKernels {
  std::array<EntryFunction<T>, kLineVectors> any;
  // For one or two vectors of slots with one running sum, and for inputs and outputs that both fill them. More is known
  // when these are compiled, which makes 4 to 12 points up to 1.6 times as fast.
  std::array<EntryFunction<T>, 2> narrow, square;
};

template <class T, Symmetry kSymmetry>
struct MatrixLineKernels : LineKernels<T> {};

// With columns, the lanes hold independent transforms. If `packed` is not null, the inputs are first copied there,
// kTileVectors at a time. That is needed in place, and to fold.
template <class T>
struct MatrixColumnKernels {
  using Function = void (*)(const Matrix<T>&, const T* in, std::ptrdiff_t in_stride, T* out, std::ptrdiff_t out_stride,
                            std::size_t vectors, T* packed);
  BySymmetry<Function> run;
  std::array<Function, kMostHeldInputs> held;  // by the number of inputs, less one; without a symmetry
};

}  // namespace simdct::detail

#endif
