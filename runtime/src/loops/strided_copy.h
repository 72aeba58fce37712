// Copies a two-dimensional array between any two strided layouts that do not overlap.

#ifndef SIMDCT_LOOPS_STRIDED_COPY_H_
#define SIMDCT_LOOPS_STRIDED_COPY_H_

#include "base/dimension.h"
#include "cpu/targets.h"
#include "loops/kernels.h"

namespace simdct::detail {

template <class T>
class StridedCopy {
 public:
  StridedCopy(Dimension a, Dimension b, Targets targets);

  void operator()(const T* in, T* out) const {
    if (kernel_ != nullptr) {
      kernel_(area_, in + in_offset_, out + out_offset_);
    } else {
      MoveElements(in, out);
    }
  }

  // For people.
  const char* way() const { return way_; }

 private:
  // Picks a vector kernel if `columns` is contiguous in the input.
  bool Choose(Dimension rows, Dimension columns, Targets targets);
  void Flip(Dimension& dimension);
  void MoveElements(const T* in, T* out) const;

  Dimension outer_, inner_;
  typename MoveKernels<T>::RectangleFunction kernel_ = nullptr;
  const char* way_ = "a copy of single values";
  Rectangle area_{};
  std::ptrdiff_t in_offset_ = 0, out_offset_ = 0;
};

}  // namespace simdct::detail

#endif
