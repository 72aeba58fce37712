// A plan of ours behind one of FFTW's handles.

#ifndef SIMDCT_BINDINGS_FFTW_SERVED_PLAN_H_
#define SIMDCT_BINDINGS_FFTW_SERVED_PLAN_H_

#include <atomic>
#include <cstring>
#include <memory>
#include <simdct/simdct.hpp>
#include <utility>

#include "interface.h"

namespace simdct::fftw::SIMDCT_PRECISION {

class ServedPlan {
 public:
  ServedPlan(const Plan<Real>& plan, Real* in, Real* out);

  // Null for a plan of FFTW's. That starts with a pointer to the heap, and ours with one to a constant.
  static ServedPlan* From(Handle handle) {
    const void* first = nullptr;
    if (handle != nullptr) std::memcpy(&first, handle, sizeof(first));
    return first == &kMark ? static_cast<ServedPlan*>(handle) : nullptr;
  }

  void Run() noexcept { Run(in_, out_); }
  void Run(const Real* in, Real* out) noexcept;
  const Plan<Real>& plan() const { return plan_; }

  void Retain() { ++owners_; }
  void Release() {
    if (--owners_ == 0) delete this;
  }

 private:
  static constexpr char kMark = 0;

  [[maybe_unused]] const char* mark_ = &kMark;
  Plan<Real> plan_;
  Real *in_, *out_;
  std::size_t scratch_size_;
  std::unique_ptr<Real[]> scratch_;  // if it is too large for the stack
  std::atomic<bool> is_scratch_taken_{false};
  std::atomic<int> owners_{1};
};

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
