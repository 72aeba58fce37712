// All that a plan was asked for.

#ifndef SIMDCT_API_REQUEST_H_
#define SIMDCT_API_REQUEST_H_

#include <cstddef>

#include "api/layout.h"
#include "base/step.h"
#include "cpu/targets.h"
#include "math/definition.h"
#include "math/wide.h"

namespace simdct::detail {

template <class T>
class Request {
 public:
  // An element is `parts` values of T: 2 if it is complex. Throws std::invalid_argument.
  Request(Span<const Axis> axes, std::size_t parts, const Options& options);

  // Throws std::invalid_argument if there is none.
  Request Inverse() const;
  // Whether its inverse computes just the same, so that one tree serves both.
  bool IsOwnInverse() const;
  StepPtr<T> Build() const;

  // The real numbers that it transforms.
  std::size_t values() const;
  const Layout& layout() const { return layout_; }
  const Target& target() const { return targets_.front(); }

 private:
  Wide NormGain(const Sum& sum) const;
  Wide PeriodicGain(const Sum& sum) const;
  Sum SumOf(const Axis& axis) const;
  Wide FirstFactor() const;
  double RoughScale() const { return inverted_ ? 1 / scale_ : scale_; }

  Layout layout_;
  std::size_t parts_;
  Norm norm_;
  double scale_;
  bool inverted_ = false;  // then the norm and the scale are those to undo
  Targets targets_;
};

}  // namespace simdct::detail

#endif
