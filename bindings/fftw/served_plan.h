// A plan of ours behind one of FFTW's handles.

#ifndef SIMDCT_BINDINGS_FFTW_SERVED_PLAN_H_
#define SIMDCT_BINDINGS_FFTW_SERVED_PLAN_H_

#include <atomic>
#include <memory>
#include <optional>
#include <simdct/simdct.hpp>
#include <string>

#include "plan_layout.h"

namespace simdct::fftw::SIMDCT_PRECISION {

// Who does a plan's work. As in FFTW, the program's own loop comes first, and is read anew for each run.
struct Workers {
  int count = 1;
  const ParallelLoop* loop = nullptr;
  void* const* host = nullptr;
  void (*openmp_parallel)(void (*work)(void*), void* context, unsigned threads, unsigned flags) = nullptr;
};

// What equal plans have in common.
struct SharedPlan {
  explicit SharedPlan(const std::vector<Axis>& axes);

  Plan<Real> plan;
  std::size_t scratch_size;
  std::unique_ptr<Real[]> scratch;  // if it is too large for the stack
  mutable std::atomic<bool> is_scratch_taken{false};
};

class ServedPlan : Node {
 public:
  static Handle Make(const std::shared_ptr<const SharedPlan>& shared, Real* in, Real* out, const Workers& workers);

  // Null for any other handle.
  static ServedPlan* From(Handle handle) {
    const auto* root = static_cast<const Root*>(handle);
    return root != nullptr && root->problem == &kProblem ? static_cast<ServedPlan*>(root->node) : nullptr;
  }

  void Run() noexcept { Run(in_, out_); }
  // Aborts if the arrays do not suit the plan.
  void Run(const Real* in, Real* out) noexcept;

  const Node& node() const { return *this; }
  std::string Describe() const { return "(simdct " + plan_.describe() + ")"; }

  static void Release(Handle handle);

 private:
  ServedPlan(const std::shared_ptr<const SharedPlan>& shared, Real* in, Real* out, const Workers& workers);

  static const Problem kProblem;
  static const Table kTable;

  std::shared_ptr<const SharedPlan> shared_;
  Plan<Real> plan_;
  std::optional<Plan<Real>> hosted_;  // the same, on the threads of the program
  Workers workers_;
  Real *in_, *out_;
};

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
