#include "api/request.h"

#include <cmath>
#include <optional>
#include <vector>

#include "base/integers.h"
#include "base/refuse.h"
#include "loops/loops.h"
#include "planner/array.h"

namespace simdct::detail {

template <class T>
Request<T>::Request(Span<const Axis> axes, std::size_t parts, const Options& options)
    : layout_(axes, parts * sizeof(T)),
      parts_(parts),
      norm_(options.norm),
      scale_(options.scale),
      targets_(ForType<T>(TargetsFrom(options.target))) {
  if (static_cast<unsigned>(norm_) > static_cast<unsigned>(Norm::ortho)) {
    Refuse("options.norm is " + std::to_string(static_cast<int>(norm_)) +
           ", but a norm is plain, fftw, symmetric or ortho");
  }
  CheckScale<T>(scale_, "options.scale");
  CheckGain<T>(FirstGain(), "options.scale times the norm's factor");
}

template <class T>
Request<T> Request<T>::Inverse() const {
  if (scale_ == 0) Refuse("options.scale is 0, but only a plan with a nonzero scale has an inverse");
  CheckScale<T>(1.0L / scale_, "for an inverse, 1 / options.scale");
  Request inverse = *this;
  inverse.layout_ = layout_.Inverse();
  inverse.inverted_ = !inverted_;
  CheckGain<T>(inverse.FirstGain(), "for an inverse, the norm's factor over options.scale");
  return inverse;
}

template <class T>
std::size_t Request<T>::values() const {
  std::size_t count = parts_;
  for (const Axis& axis : layout_.axes()) count *= axis.n;
  return count;
}

// The inverse kind times 2 / D undoes the plain sum.
template <class T>
long double Request<T>::NormGain(const Sum& sum) const {
  const long double undo = 4.0L / static_cast<long double>(sum.period());
  if (norm_ == Norm::plain) return inverted_ ? undo : 1;
  if (norm_ == Norm::fftw) return inverted_ ? undo / 2 : 2;
  return std::sqrt(undo);
}

template <class T>
Sum Request<T>::SumOf(const Axis& axis) const {
  Sum sum{axis.kind, axis.n, 1, norm_ == Norm::ortho};
  sum.gain = NormGain(sum);
  const Counts counts = layout_.CountsOf(axis);
  if (counts.inputs < axis.n) sum.kept_inputs = counts.inputs;
  if (counts.outputs < axis.n) sum.kept_outputs = counts.outputs;
  return sum;
}

// The first sum that runs also applies the scale, and the transforms of one point, which are mere factors.
template <class T>
long double Request<T>::FirstGain() const {
  long double scale = inverted_ ? 1.0L / scale_ : scale_;
  std::optional<long double> first;
  for (const Axis& axis : layout_.axes()) {
    if (axis.kind == Kind::none) continue;
    if (axis.n == 1) {
      if (norm_ != Norm::ortho) scale *= SumOf(axis).FirstEntry();  // an orthogonal one is exactly 1
    } else if (!first) {
      first = SumOf(axis).gain;
    }
  }
  return first.value_or(1) * scale;
}

template <class T>
StepPtr<T> Request<T>::Build() const {
  if (layout_.is_empty()) return MakeEmptyStep<T>();
  std::vector<TransformedDimension> transformed;
  Loops loops = {{parts_, 1, 1}};
  for (const Axis& axis : layout_.axes()) {
    if (axis.n == 1) continue;
    const std::ptrdiff_t in_stride = axis.in_stride == kBroadcast ? 0 : axis.in_stride;
    const Dimension dimension{axis.n, in_stride * Signed(parts_), axis.out_stride * Signed(parts_)};
    if (axis.kind == Kind::none) {
      loops.push_back(dimension);
    } else {
      transformed.push_back({SumOf(axis), dimension});
    }
  }
  // With nothing to transform, what is left is a scaled copy: the DCT-II of one point.
  if (transformed.empty()) transformed.push_back({{Kind::dct2, 1}, {1, 1, 1}});
  transformed.front().sum.gain = FirstGain();
  return PlanArray<T>({std::move(transformed), loops, ForGain(targets_, FirstGain())});
}

template class Request<float>;
template class Request<double>;

}  // namespace simdct::detail
