// The calls that take a plan, of either sort.

#include "served_plan.h"

#include <cmath>
#include <cstdio>
#include <exception>
#include <new>
#include <string>
#include <thread>

namespace simdct::fftw::SIMDCT_PRECISION {

ServedPlan::ServedPlan(const Plan<Real>& plan, Real* in, Real* out)
    : plan_(plan), in_(in), out_(out), scratch_size_(plan.scratch_size()) {
  if (scratch_size_ * sizeof(Real) > 16 << 10) scratch_.reset(new Real[scratch_size_]);
}

// A run cannot fail. If another thread has the plan's scratch and there is no memory for more, it waits.
void ServedPlan::Run(const Real* in, Real* out) noexcept {
  // FFTW leaves these undefined. The form without scratch checks them, and says what is wrong.
  const bool is_suspect = in == nullptr || out == nullptr || (in == out && !plan_.allows_in_place());
  if (scratch_size_ == 0 && !is_suspect) return plan_.execute(in, out, nullptr);
  if (!scratch_ || is_suspect) {
    try {
      return plan_.execute(in, out);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "simdct_fftw: a plan was not run. %s\n", error.what());
      return;
    }
  }
  while (is_scratch_taken_.exchange(true, std::memory_order_acquire)) {
    const std::unique_ptr<Real[]> own(new (std::nothrow) Real[scratch_size_]);
    if (own) return plan_.execute(in, out, own.get());
    std::this_thread::yield();
  }
  plan_.execute(in, out, scratch_.get());
  is_scratch_taken_.store(false, std::memory_order_release);
}

namespace {

// The textbook count for a fast cosine transform, 2 n log2 n.
double Operations(const Plan<Real>& plan) {
  double values = 1;
  double stages = 0;
  for (const Axis& axis : plan.axes()) {
    values *= static_cast<double>(axis.n);
    if (axis.kind != Kind::none) stages += std::log2(static_cast<double>(axis.n));
  }
  return 2 * values * stages;
}

}  // namespace

void FFTW(execute)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return served->Run();
  if (auto* real = SIMDCT_REAL(execute)) real(plan);
}

void FFTW(execute_r2r)(Handle plan, Real* in, Real* out) {
  if (auto* served = ServedPlan::From(plan)) return served->Run(in, out);
  if (auto* real = SIMDCT_REAL(execute_r2r)) real(plan, in, out);
}

Handle FFTW(copy_plan)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) {
    served->Retain();
    return plan;
  }
  auto* real = SIMDCT_REAL(copy_plan);
  return real != nullptr ? real(plan) : nullptr;
}

void FFTW(destroy_plan)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return served->Release();
  if (plan == nullptr) return;
  if (auto* real = SIMDCT_REAL(destroy_plan)) real(plan);
}

void FFTW(flops)(Handle plan, double* additions, double* multiplications, double* fused) {
  *additions = *multiplications = *fused = 0;
  if (auto* served = ServedPlan::From(plan)) {
    *multiplications = Operations(served->plan()) / 4;
    *additions = 3 * *multiplications;
  } else if (auto* real = SIMDCT_REAL(flops)) {
    real(plan, additions, multiplications, fused);
  }
}

double FFTW(estimate_cost)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return Operations(served->plan());
  auto* real = SIMDCT_REAL(estimate_cost);
  return real != nullptr ? real(plan) : 0;
}

double FFTW(cost)(Handle plan) {
  if (auto* served = ServedPlan::From(plan)) return Operations(served->plan());
  auto* real = SIMDCT_REAL(cost);
  return real != nullptr ? real(plan) : 0;
}

char* FFTW(sprint_plan)(Handle plan) {
  if (auto* served = ServedPlan::From(plan))
    return OrElse<char*>(nullptr, [&] { return strdup(("(simdct " + served->plan().describe() + ")").c_str()); });
  auto* real = SIMDCT_REAL(sprint_plan);
  return real != nullptr ? real(plan) : nullptr;
}

void FFTW(fprint_plan)(Handle plan, std::FILE* file) {
  char* text = FFTW(sprint_plan)(plan);
  if (text != nullptr) std::fputs(text, file);
  FFTW(free)(text);
}

void FFTW(print_plan)(Handle plan) { FFTW(fprint_plan)(plan, stdout); }

}  // namespace simdct::fftw::SIMDCT_PRECISION
