// Threads start and end within a call. So there is no pool to set up, to outlive main, or to be lost in a fork.

#include "loops/threads.h"

#include <atomic>
#include <new>
#include <thread>
#include <utility>
#include <vector>

#include "base/aligned_array.h"

namespace simdct::detail {
namespace {

// Every thread takes parts until none is left. One that starts late, or never, only leaves more to the others.
class SharedJob {
 public:
  SharedJob(const Sharer::Job& job, std::size_t threads) : job_(job), at_once_(DivideUp(job.parts, 8 * threads)) {}

  void Help() noexcept {
    if (next_ >= job_.parts) return;
    if (!is_scratch_taken_.exchange(true)) return Finish(job_.scratch);
    const std::unique_ptr<char[]> own(new (std::nothrow) char[job_.scratch_bytes + kAlignment]);
    if (own) Finish(AlignUp(own.get()));
  }

  void Finish(void* scratch) noexcept {
    for (std::size_t first = 0; (first = next_.fetch_add(at_once_)) < job_.parts;)
      job_.run(job_.context, first, std::min(first + at_once_, job_.parts), scratch);
  }

 private:
  const Sharer::Job& job_;
  std::size_t at_once_;
  std::atomic<std::size_t> next_{0};
  std::atomic<bool> is_scratch_taken_{false};
};

void OnNewThreads(SharedJob& job, std::size_t threads) noexcept {
  std::vector<std::thread> started;
  try {
    while (started.size() + 1 < threads) started.emplace_back([&job] { job.Help(); });
  } catch (...) {  // the system has no more threads, or no memory for one
  }
  job.Help();
  for (std::thread& thread : started) thread.join();
}

template <class T>
class Threaded final : public Step<T>, Sharer {
 public:
  Threaded(const Step<T>& step, std::size_t values, std::size_t threads, ParallelFor parallel_for)
      : step_(step), crew_(*this, threads, values), parallel_for_(std::move(parallel_for)) {
    this->RunsExecute(this, step.scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { step_.RunShared(crew_, in, out, scratch); }
  std::string Describe() const override {
    return step_.Describe() + ", on up to " + std::to_string(crew_.size()) + " threads";
  }

 private:
  void Share(const Job& job, std::size_t threads) const noexcept override {
    if (threads < 2) return job.run(job.context, 0, job.parts, job.scratch);
    SharedJob shared(job, threads);
    if (!parallel_for_) return OnNewThreads(shared, threads);
    try {
      parallel_for_(threads, [&shared](std::size_t /*index*/) { shared.Help(); });
    } catch (...) {  // a host that cannot start its threads is no worse than a system that cannot
    }
    shared.Finish(job.scratch);
  }

  const Step<T>& step_;
  Crew crew_;
  ParallelFor parallel_for_;
};

}  // namespace

template <class T>
StepPtr<T> MakeThreaded(const Step<T>& step, std::size_t values, std::size_t threads, const ParallelFor& parallel_for) {
  if (threads == 1 || values < 2 * Crew::kValuesPerThread) return nullptr;
  if (threads == 0) threads = std::thread::hardware_concurrency();
  return threads < 2 ? nullptr : std::make_unique<Threaded<T>>(step, values, threads, parallel_for);
}

template StepPtr<float> MakeThreaded(const Step<float>&, std::size_t, std::size_t, const ParallelFor&);
template StepPtr<double> MakeThreaded(const Step<double>&, std::size_t, std::size_t, const ParallelFor&);

}  // namespace simdct::detail
