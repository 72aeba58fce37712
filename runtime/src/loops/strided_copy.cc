#include "loops/strided_copy.h"

#include <algorithm>

#include "base/integers.h"

namespace simdct::detail {

template <class T>
StridedCopy<T>::StridedCopy(Dimension a, Dimension b, Targets targets) : outer_(a), inner_(b) {
  const auto spread = [](const Dimension& dimension) { return Magnitude(dimension.in) + Magnitude(dimension.out); };
  if (inner_.n == 1 || (outer_.n > 1 && spread(outer_) < spread(inner_))) std::swap(outer_, inner_);
  // The order of a copy is free, so a stride of -1 can be walked from its other end.
  for (Dimension* dimension : {&a, &b}) {
    if (dimension->in == -1 ? dimension->out != 1 : dimension->out == -1 && dimension->in != 1) Flip(*dimension);
  }
  if (!Choose(a, b, targets)) Choose(b, a, targets);
}

template <class T>
void StridedCopy<T>::Flip(Dimension& dimension) {
  in_offset_ += Signed(dimension.n - 1) * dimension.in;
  out_offset_ += Signed(dimension.n - 1) * dimension.out;
  dimension = {dimension.n, -dimension.in, -dimension.out};
}

template <class T>
bool StridedCopy<T>::Choose(Dimension rows, Dimension columns, Targets targets) {
  const auto kernels_within = [&](std::size_t lanes) {
    return KernelsFor<MoveKernels<T>>(WidestWithin<T>(targets, lanes));
  };
  const auto are_channels = [](std::size_t count, std::ptrdiff_t pitch) {
    return count <= kMaxChannels && pitch == Signed(count);
  };
  if (columns.in != 1 || columns.n == 1) return false;
  if (columns.out == 1) {
    area_ = {rows.n, columns.n, rows.in, rows.out};
    kernel_ = kernels_within(columns.n).copy;
    way_ = "a copy";
  } else if (rows.out == 1 && rows.n > 1) {
    area_ = {rows.n, columns.n, rows.in, columns.out};
    if (are_channels(columns.n, rows.in)) {
      kernel_ = kernels_within(rows.n).deinterleave[columns.n - 2];
      way_ = "parting channels";
    } else if (are_channels(rows.n, columns.out)) {
      kernel_ = kernels_within(columns.n).interleave[rows.n - 2];
      way_ = "joining channels";
    } else {
      kernel_ = kernels_within(std::min(rows.n, columns.n)).transpose;
      way_ = "a transpose";
    }
  }
  return kernel_ != nullptr;
}

template <class T>
void StridedCopy<T>::MoveElements(const T* in, T* out) const {
  for (std::ptrdiff_t i = 0; i < Signed(outer_.n); ++i) {
    for (std::ptrdiff_t j = 0; j < Signed(inner_.n); ++j)
      out[i * outer_.out + j * inner_.out] = in[i * outer_.in + j * inner_.in];
  }
}

template class StridedCopy<float>;
template class StridedCopy<double>;

}  // namespace simdct::detail
