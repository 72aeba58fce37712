// Copies a two-dimensional array between any two strided layouts that do not overlap.

#ifndef SIMDCT_LAYOUT_MOVER_H_
#define SIMDCT_LAYOUT_MOVER_H_

#include "kernels/moves.h"
#include "layout/dimension.h"

namespace simdct::detail {

template <class T>
class Mover {
 public:
  Mover(Dimension a, Dimension b, Targets targets);

  void operator()(const T* in, T* out) const {
    if (kernel_ != nullptr) {
      kernel_(area_, in + in_offset_, out + out_offset_);
    } else {
      MoveElements(in, out);
    }
  }

 private:
  // Picks a vector kernel if `columns` is contiguous in the input.
  bool Choose(Dimension rows, Dimension columns, Targets targets);
  void Flip(Dimension& dimension);
  void MoveElements(const T* in, T* out) const;

  Dimension outer_, inner_;
  typename MoveKernels<T>::RectangleFunction kernel_ = nullptr;
  Rectangle area_{};
  std::ptrdiff_t in_offset_ = 0, out_offset_ = 0;
};

}  // namespace simdct::detail

#endif
