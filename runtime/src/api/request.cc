#include "api/request.h"

#include <cmath>
#include <limits>
#include <optional>
#include <vector>

#include "base/integers.h"
#include "base/refuse.h"
#include "loops/loops.h"
#include "planner/array.h"

namespace simdct::detail {
namespace {

// That is the DCT-II of one point.
TransformedDimension ScaledCopy(long double gain) { return {{Kind::dct2, 1, gain}, {1, 1, 1}}; }

// A table holds the gain times other factors, such as a second axis's norm. Near either end of T's range that would
// overflow, or lose digits. So there a power of two is left for a pass of its own.
template <class T>
long double GainForTables(long double gain) {
  constexpr long double kRoom = 0x1p16;
  if (std::abs(gain) > std::numeric_limits<T>::max() / kRoom) return gain / kRoom;
  return std::abs(gain) < std::numeric_limits<T>::min() * kRoom ? gain * kRoom : gain;
}

}  // namespace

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
  if (transformed.empty()) transformed.push_back(ScaledCopy(1));
  const long double gain = GainForTables<T>(FirstGain());
  const Targets targets = ForGain(targets_, FirstGain());
  transformed.front().sum.gain = gain;
  if (gain == FirstGain()) return PlanArray<T>({std::move(transformed), loops, targets});

  Loops outputs;
  for (const Dimension& loop : loops) outputs.push_back(loop.InPlace());
  for (const auto& [sum, dimension] : transformed) outputs.push_back({sum.outputs(), dimension.out, dimension.out});
  StepPtr<T> transform = PlanArray<T>({std::move(transformed), loops, targets});
  return MakeSequence(std::move(transform), PlanArray<T>({{ScaledCopy(FirstGain() / gain)}, outputs, targets}));
}

template class Request<float>;
template class Request<double>;

}  // namespace simdct::detail
