// What one of FFTW's planners was asked for, and whether simdct serves that.

#ifndef SIMDCT_BINDINGS_FFTW_REQUEST_H_
#define SIMDCT_BINDINGS_FFTW_REQUEST_H_

#include <cstddef>
#include <optional>
#include <simdct/simdct.hpp>
#include <vector>

#include "makers.h"

namespace simdct::fftw::SIMDCT_PRECISION {

class Request {
 public:
  Request(Real* in, Real* out, unsigned flags) : in_(in), out_(out), flags_(flags) { axes_.reserve(8); }

  void AddAxis(int kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride);
  void AddLoop(std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride);
  void Refuse() { is_valid_ = false; }

  // Serves it, or else passes the caller's own arguments to FFTW's `planner`.
  template <class... Arguments>
  Handle Answer(Origin origin, const char* planner, Arguments... arguments) {
    if (!is_valid_ || (has_dct1_of_one_ && !is_empty_)) return nullptr;
    Call call(origin);
    if (!call.is_guess()) call.state()->has_planned = true;
    // FFTW's planners call each other. A program that took one from FFTW, with dlsym, asked for FFTW's own plan.
    if (!call.is_from_fftw() && !(IsCopyOfAnArray() && call.LoadingCore(kCoreMark))) {
      if (const std::optional<Handle> served = Serve(call)) return *served;
    }
    auto* real = reinterpret_cast<Handle (*)(Arguments...)>(call.LoadingCore(planner));
    if (real == nullptr)
      Explain(origin.function,
              "only FFTW has such a plan, and it is missing or SIMDCT_FFTW_LOAD is 0; the plan is NULL");
    Handle theirs = real != nullptr ? real(arguments...) : nullptr;
    if (theirs == nullptr) return nullptr;
    CountForwarded();
    // Whoever took a planner from FFTW destroys the plan there too, and a record would outlive it.
    if (!call.is_from_fftw()) RememberMaker(theirs, call.scope().core);
    return theirs;
  }

 private:
  void Add(Kind kind, std::ptrdiff_t n, std::ptrdiff_t in_stride, std::ptrdiff_t out_stride);
  bool IsCopyOfAnArray() const;
  // Nothing if simdct has no such plan.
  std::optional<Handle> Serve(const Call& call);

  Real *in_, *out_;
  unsigned flags_;
  std::vector<Axis> axes_;
  bool is_valid_ = true, is_empty_ = false, has_dct1_of_one_ = false;
  bool has_other_kinds_ = false, has_other_strides_ = false;
};

// Empties the cache of served plans.
void ForgetServedPlans();

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
