#include "served_plan.h"

#include <cmath>
#include <cstdlib>
#include <exception>
#include <new>
#include <vector>

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

using Work = std::function<void(std::size_t)>;

void OnOpenMpTeam(const Workers& workers, std::size_t count, const Work& work) {
  struct Shared {
    const Work& work;
    std::size_t count;
    std::atomic<std::size_t> next{0};
  } shared{work, count};
  const auto help = [](void* context) {
    auto& all = *static_cast<Shared*>(context);
    for (std::size_t index = 0; (index = all.next++) < all.count;) all.work(index);
  };
  workers.openmp_parallel(help, &shared, /*threads=*/0, /*flags=*/0);
}

void OnProgramsLoop(const Workers& workers, std::size_t count, const Work& work) {
  struct Job {
    const Work* work;
    std::size_t index;
  };
  std::vector<Job> jobs;
  while (jobs.size() < count) jobs.push_back({&work, jobs.size()});
  const auto run = [](char* bytes) -> void* {
    const Job& job = *reinterpret_cast<Job*>(bytes);
    (*job.work)(job.index);
    return nullptr;
  };
  (*workers.loop)(run, reinterpret_cast<char*>(jobs.data()), sizeof(Job), static_cast<int>(count), *workers.host);
}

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

using FreedByFftw = std::unique_ptr<void, void (*)(void*)>;

FreedByFftw Allocate(std::size_t bytes) {
  FreedByFftw memory(std::malloc(bytes), std::free);
  if (!memory) throw std::bad_alloc();
  return memory;
}

constexpr Problem::Table kProblemTable = {0, {}, [](const Problem* /*problem*/) {}};

}  // namespace

const Problem ServedPlan::kProblem = {&kProblemTable};

const Node::Table ServedPlan::kTable = {
    [](Node* node, const Problem* /*problem*/) { static_cast<ServedPlan*>(node)->Run(); },
    [](Node* /*node*/, int /*wakefulness*/) {},
    [](Node* node, Printer* printer) {
      OrAbort("print_plan", [&] { printer->print(printer, "%s", static_cast<ServedPlan*>(node)->Describe().c_str()); });
    },
    [](Node* node) { static_cast<ServedPlan*>(node)->~ServedPlan(); }};

SharedPlan::SharedPlan(const std::vector<Axis>& axes)
    : plan(axes, Options{Norm::fftw}), scratch_size(plan.scratch_size()) {
  if (scratch_size * sizeof(Real) > 16 << 10) scratch.reset(new Real[scratch_size]);
}

ServedPlan::ServedPlan(const std::shared_ptr<const SharedPlan>& shared, Real* in, Real* out, const Workers& workers)
    : Node(), shared_(shared), plan_(shared->plan), workers_(workers), in_(in), out_(out) {
  table = &kTable;
  cost = Operations(plan_);
  multiplications = cost / 4;
  additions = cost - multiplications;
  apply = [](Node* node, Real* from, Real* to) { static_cast<ServedPlan*>(node)->Run(from, to); };
  if (workers.count == 1) return;
  plan_ = plan_.with_threads(static_cast<std::size_t>(workers.count));
  hosted_ = plan_.with_threads(static_cast<std::size_t>(workers.count), [workers](std::size_t count, const Work& work) {
    if (*workers.loop != nullptr) return OnProgramsLoop(workers, count, work);
    if (workers.openmp_parallel != nullptr) return OnOpenMpTeam(workers, count, work);
    for (std::size_t index = 0; index < count; ++index) work(index);
  });
}

Handle ServedPlan::Make(const std::shared_ptr<const SharedPlan>& shared, Real* in, Real* out, const Workers& workers) {
  FreedByFftw root = Allocate(sizeof(Root));
  FreedByFftw node = Allocate(sizeof(ServedPlan));
  new (node.get()) ServedPlan(shared, in, out, workers);
  return new (root.release()) Root{static_cast<ServedPlan*>(node.release()), &kProblem};
}

void ServedPlan::Release(Handle handle) {
  if (--static_cast<Root*>(handle)->owners != 0) return;
  ServedPlan* plan = From(handle);
  plan->~ServedPlan();
  std::free(plan);
  std::free(handle);
}

void ServedPlan::Run(const Real* in, Real* out) noexcept {
  const bool is_hosted = hosted_ && (*workers_.loop != nullptr || workers_.openmp_parallel != nullptr);
  const Plan<Real>& plan = is_hosted ? *hosted_ : plan_;
  // FFTW leaves these undefined. The form without scratch checks them, and says what is wrong.
  const bool is_suspect = in == nullptr || out == nullptr || (in == out && !plan.allows_in_place());
  if (!is_suspect && shared_->scratch_size == 0) return plan.execute(in, out, nullptr);
  if (!is_suspect && shared_->scratch && !shared_->is_scratch_taken.exchange(true, std::memory_order_acquire)) {
    plan.execute(in, out, shared_->scratch.get());
    return shared_->is_scratch_taken.store(false, std::memory_order_release);
  }
  try {
    plan.execute(in, out);
  } catch (const std::exception& error) {
    Abort("running a plan", error.what());
  }
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
