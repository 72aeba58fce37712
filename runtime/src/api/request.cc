#include "api/request.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "base/integers.h"
#include "base/refuse.h"
#include "loops/loops.h"
#include "math/unit_roots.h"
#include "planner/array.h"

namespace simdct::detail {
namespace {

// That is the DCT-II of one point.
TransformedDimension ScaledCopy(double gain) { return {{Kind::dct2, 1, gain}, {1, 1, 1}}; }

// A table holds the gain times other factors, such as a second axis's norm. Near either end of T's range that would
// overflow, or lose digits. So there a power of two is left for a pass of its own.
template <class T>
double PowerLeftOver(double gain) {
  constexpr double kRoom = 0x1p16;
  if (std::abs(gain) > std::numeric_limits<T>::max() / kRoom) return kRoom;
  return gain != 0 && std::abs(gain) < std::numeric_limits<T>::min() * kRoom ? 1 / kRoom : 1;
}

// Whether a transform and its inverse take the same factor.
bool SharesFactor(Norm norm) { return norm == Norm::symmetric || norm == Norm::ortho; }

// The whole matrix of a transform of one point.
Wide OnlyEntry(const Sum& sum) {
  const Phasor<Wide> root = QuarterTurns(Wide(static_cast<double>(sum.TwiceInput(0) * sum.TwiceOutput(0))) /
                                         static_cast<double>(sum.period()));
  return Wide(sum.gain * sum.InputWeight(0) * sum.OutputWeight(0)) * (sum.traits().sine ? root.im : root.re);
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
  CheckGain<T>(scale_, static_cast<double>(FirstFactor()), "options.scale times the norm's factor");
}

template <class T>
Request<T> Request<T>::Inverse() const {
  if (scale_ == 0) Refuse("options.scale is 0, but only a plan with a nonzero scale has an inverse");
  CheckScale<T>(1 / scale_, "for an inverse, 1 / options.scale");
  Request inverse = *this;
  inverse.layout_ = layout_.Inverse();
  inverse.inverted_ = !inverted_;
  CheckGain<T>(inverse.RoughScale(), static_cast<double>(inverse.FirstFactor()),
               "for an inverse, the norm's factor over options.scale");
  return inverse;
}

template <class T>
bool Request<T>::IsOwnInverse() const {
  const auto is_own = [](const Axis& axis) {
    return TraitsOf(axis.kind).inverse == axis.kind && axis.in_stride == axis.out_stride &&
           (axis.keep == 0 || axis.keep == axis.n);
  };
  return SharesFactor(norm_) && std::abs(scale_) == 1 &&
         std::all_of(layout_.axes().begin(), layout_.axes().end(), is_own);
}

template <class T>
std::size_t Request<T>::values() const {
  std::size_t count = parts_;
  for (const Axis& axis : layout_.axes()) count *= axis.n;
  return count;
}

// The inverse kind times 2 / D undoes the plain sum.
template <class T>
Wide Request<T>::NormGain(const Sum& sum) const {
  if (sum.is_periodic()) return PeriodicGain(sum);
  const double forward = norm_ == Norm::fftw ? 2 : 1;
  if (!SharesFactor(norm_) && !inverted_) return forward;
  const Wide undo = Wide(4 / forward) / static_cast<double>(sum.period());
  return SharesFactor(norm_) ? undo.SquareRoot() : undo;
}

// On the way back, each complex bin also stands for its conjugate.
template <class T>
Wide Request<T>::PeriodicGain(const Sum& sum) const {
  const double plain = sum.kind == Kind::hc2r ? 2 : 1;
  const auto n = static_cast<double>(sum.n);
  if (SharesFactor(norm_)) return (Wide(norm_ == Norm::ortho ? 2 : plain * plain) / n).SquareRoot();
  return inverted_ ? Wide(plain) / n : plain;
}

template <class T>
Sum Request<T>::SumOf(const Axis& axis) const {
  Sum sum{axis.kind, axis.n, 1, norm_ == Norm::ortho};
  sum.gain = NormGain(sum).ToHeadTail();
  const Counts counts = layout_.CountsOf(axis);
  if (counts.inputs < axis.n) sum.kept_inputs = counts.inputs;
  if (counts.outputs < axis.n) sum.kept_outputs = counts.outputs;
  return sum;
}

// The first sum that runs also applies the scale, and the transforms of one point, which are mere factors.
template <class T>
Wide Request<T>::FirstFactor() const {
  Wide factor = 1;
  bool is_first = true;
  for (const Axis& axis : layout_.axes()) {
    if (axis.kind == Kind::none) continue;
    if (axis.n == 1) {
      if (norm_ != Norm::ortho) factor = factor * OnlyEntry(SumOf(axis));  // an orthogonal one is exactly 1
    } else if (std::exchange(is_first, false)) {
      factor = factor * NormGain({axis.kind, axis.n});
    }
  }
  return factor;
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
  const Wide factor = FirstFactor();
  const double rough_gain = RoughScale() * static_cast<double>(factor);
  const double left_over = PowerLeftOver<T>(rough_gain);
  const Targets targets = ForGain(targets_, rough_gain);
  transformed.front().sum.gain =
      (inverted_ ? factor / (scale_ * left_over) : factor * (scale_ / left_over)).ToHeadTail();
  if (left_over == 1) return PlanArray<T>({std::move(transformed), loops, targets});

  Loops outputs;
  for (const Dimension& loop : loops) outputs.push_back(loop.InPlace());
  for (const auto& [sum, dimension] : transformed) outputs.push_back({sum.outputs(), dimension.out, dimension.out});
  StepPtr<T> transform = PlanArray<T>({std::move(transformed), loops, targets});
  return MakeSequence(std::move(transform), PlanArray<T>({{ScaledCopy(left_over)}, outputs, targets}));
}

template class Request<float>;
template class Request<double>;

}  // namespace simdct::detail
