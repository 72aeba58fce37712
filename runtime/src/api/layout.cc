#include "api/layout.h"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "api/overlap.h"
#include "base/integers.h"
#include "base/limits.h"
#include "base/refuse.h"
#include "math/definition.h"

namespace simdct::detail {
namespace {

std::string AxisName(std::size_t index) { return "axis " + std::to_string(index); }

void CheckAxis(const Axis& axis, std::size_t index) {
  if (!IsKind(axis.kind)) RefuseKind(AxisName(index) + " has kind", axis.kind);
  if (axis.out_stride == kBroadcast)
    Refuse(AxisName(index) + " has out_stride = kBroadcast, but only an input can be broadcast");
  if (axis.keep != 0 && (axis.kind == Kind::none || axis.keep > axis.n)) {
    Refuse(AxisName(index) + " has keep = " + std::to_string(axis.keep) + ", but " +
           (axis.kind == Kind::none ? "only a transformed axis can keep a part"
                                    : "it has only n = " + std::to_string(axis.n) + " outputs"));
  }
  if (axis.keep != 0 && IsPeriodic(axis.kind)) {
    Refuse(AxisName(index) + " has keep = " + std::to_string(axis.keep) + ", but " + TraitsOf(axis.kind).name +
           " cannot keep a part: the halfcomplex order has the low bins at both of its ends");
  }
  if (axis.kind == Kind::none) return;
  const std::size_t least = ShortestLength(axis.kind);
  if (axis.n >= least && axis.n <= kMaxLength) return;
  Refuse(AxisName(index) + " has n = " + std::to_string(axis.n) + ", but " + TraitsOf(axis.kind).name + " needs n of " +
         (axis.n < least ? "at least " + std::to_string(least)
                         : std::string("at most ") + kMaxLengthText + " = " + std::to_string(kMaxLength)));
}

[[noreturn]] void RefuseAxisCount(const std::string& count) {
  Refuse("axes has " + count + ", but a plan has 1 to 8 axes, and up to 64 with those of length 1");
}

// Empty if there is none.
std::string DescribeOverlap(const std::vector<Axis>& axes, const char* strides) {
  const std::optional<Overlap> overlap = FindOverlap({axes.data(), axes.size()});
  if (!overlap) return "";
  const auto [first, second] = std::minmax(overlap->axis, overlap->other_axis);
  const auto describe = [&](std::size_t index) {
    return AxisName(index) + " (n = " + std::to_string(axes[index].n) + ", " + strides + " = " +
           std::to_string(axes[index].out_stride) + ")";
  };
  return describe(first) + " and " + describe(second) +
         (overlap->proven ? " overlap" : " interleave too finely to rule out an overlap");
}

void CheckNoOverlap(const std::vector<Axis>& axes, const char* strides, const char* consequence) {
  if (const std::string overlap = DescribeOverlap(axes, strides); !overlap.empty()) Refuse(overlap + consequence);
}

}  // namespace

void CheckAxisCount(std::size_t count) {
  if (count < 1 || count > kMaxAxes) RefuseAxisCount(std::to_string(count) + " entries");
}

Layout::Layout(Span<const Axis> axes, std::size_t element_bytes) {
  CheckAxisCount(axes.size());
  const auto rank = std::count_if(axes.begin(), axes.end(), [](const Axis& axis) { return axis.n != 1; });
  if (rank > Signed(kMaxRank)) RefuseAxisCount(std::to_string(rank) + " entries whose length is not 1");
  for (std::size_t index = 0; index < axes.size(); ++index) CheckAxis(axes[index], index);
  axes_.assign(axes.begin(), axes.end());
  if (is_empty()) return;
  ResolveStrides(&Axis::in_stride, "in_stride", element_bytes);
  ResolveStrides(&Axis::out_stride, "out_stride", element_bytes);
  CheckNoOverlap(Side(&Axis::out_stride), "out_stride", ", but no two outputs may share an address");
}

void Layout::ResolveStrides(std::ptrdiff_t Axis::*stride, const char* name, std::size_t element_bytes) {
  const std::size_t limit = static_cast<std::size_t>(std::numeric_limits<std::ptrdiff_t>::max()) / element_bytes;
  std::size_t extent = 1;
  std::size_t elements = 1;
  Axis inner{Kind::none, 1, 1, 1};  // the next axis that is not broadcast
  for (std::size_t index = axes_.size(); index-- > 0;) {
    Axis& axis = axes_[index];
    const auto refuse = [&] {
      Refuse(AxisName(index) + " (n = " + std::to_string(axis.n) + ", " + name + " = " + std::to_string(axis.*stride) +
             ") makes the extent overflow, but an array may span at most " + std::to_string(limit) + " elements");
    };
    const std::size_t n = stride == &Axis::in_stride ? axis.n : CountsOf(axis).outputs;
    if (axis.*stride == kBroadcast && axis.n != 1) continue;
    if (axis.*stride == 0 || axis.*stride == kBroadcast) {
      if (Magnitude(inner.*stride) > limit / inner.n) refuse();
      axis.*stride = Signed(inner.n) * (inner.*stride);
    }
    if (n - 1 > (limit - extent) / Magnitude(axis.*stride) || axis.n > limit / elements) refuse();
    extent += (n - 1) * Magnitude(axis.*stride);
    elements *= axis.n;
    inner = axis;
    inner.n = n;
  }
}

bool Layout::is_empty() const {
  return std::any_of(axes().begin(), axes().end(), [](const Axis& axis) { return axis.n == 0; });
}

Counts Layout::CountsOf(const Axis& axis) const {
  const std::size_t kept = axis.keep != 0 ? axis.keep : axis.n;
  return {axis.n, is_inverse_ ? kept : axis.n, is_inverse_ ? axis.n : kept};
}

std::vector<Axis> Layout::Side(std::ptrdiff_t Axis::*stride) const {
  std::vector<Axis> side = axes_;
  for (Axis& axis : side) {
    axis.n = stride == &Axis::in_stride ? CountsOf(axis).inputs : CountsOf(axis).outputs;
    axis.out_stride = axis.*stride;
  }
  return side;
}

// With `keep` the inputs may overlap although the outputs, at the same strides, do not.
std::string Layout::ObstacleToInPlace() const {
  if (is_empty()) return "";
  for (std::size_t index = 0; index < axes_.size(); ++index) {
    const Axis& axis = axes_[index];
    if (axis.n == 1 || axis.in_stride == axis.out_stride) continue;
    return AxisName(index) +
           " has in_stride = " + (axis.in_stride == kBroadcast ? "kBroadcast" : std::to_string(axis.in_stride)) +
           " and out_stride = " + std::to_string(axis.out_stride);
  }
  if (std::all_of(axes_.begin(), axes_.end(), [](const Axis& axis) { return axis.keep == 0; })) return "";
  return DescribeOverlap(Side(&Axis::in_stride), "in_stride");
}

Layout Layout::Inverse() const {
  Layout inverse = *this;
  inverse.is_inverse_ = !is_inverse_;
  for (std::size_t index = 0; index < axes_.size(); ++index) {
    Axis& axis = inverse.axes_[index];
    if (axis.in_stride == kBroadcast && axis.n > 1)
      Refuse(AxisName(index) +
             " has in_stride = kBroadcast, so the plan has no inverse: its outputs would share an address");
    axis.kind = TraitsOf(axis.kind).inverse;
    std::swap(axis.in_stride, axis.out_stride);
  }
  if (!is_empty())
    CheckNoOverlap(inverse.Side(&Axis::out_stride), "in_stride",
                   ", so the plan has no inverse: no two outputs may share an address");
  return inverse;
}

}  // namespace simdct::detail
