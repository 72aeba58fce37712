// Threads start and end within a call. So there is no pool to set up, to outlive main, or to be lost in a fork.

#include "loops/threads.h"

#include <atomic>
#include <memory>
#include <new>
#include <thread>
#include <utility>
#include <vector>

#include "base/aligned_array.h"
#include "cpu/cpu_count.h"

namespace simdct::detail {
namespace {

// Starting a thread costs more than waking one of a host's. With 1 MiB each, two are slower than one on a Zen 5.
constexpr std::size_t kBytesPerNewThread = 2 << 20;

// Every thread takes parts until none is left. One that starts late, or never, only leaves more to the others.
class SharedJob {
 public:
  SharedJob(const Sharer::Job& job, std::size_t threads) : job_(job), at_once_(DivideUp(job.parts, 8 * threads)) {}

  void Help() noexcept {
    if (next_ >= job_.parts) return;
    if (is_scratch_taken_.exchange(1) == 0) return Finish(job_.scratch);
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
  std::atomic<int> is_scratch_taken_{0};  // on RISC-V, exchanging a bool needs libatomic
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

// What a host's threads hold of a job. They may come at any time, even after the call, and then find it closed.
class Gate {
 public:
  explicit Gate(SharedJob& job) : job_(job) {}

  void Enter() noexcept {
    ++inside_;
    if (is_open_) job_.Help();
    --inside_;
  }

  void Close() noexcept {
    is_open_ = false;
    while (inside_ != 0) std::this_thread::yield();
  }

 private:
  SharedJob& job_;
  std::atomic<bool> is_open_{true};
  std::atomic<std::size_t> inside_{0};
};

class Host {
 public:
  explicit Host(ParallelFor parallel_for) : parallel_for_(std::move(parallel_for)) {}
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;

  ~Host() {
    for (const Work* work = abandoned_; work != nullptr;) delete std::exchange(work, work->next);
  }

  explicit operator bool() const { return parallel_for_ != nullptr; }

  // Afterwards no thread of the host's is in the job, whether or not that is finished.
  void Offer(SharedJob& job, std::size_t threads) const noexcept {
    std::shared_ptr<Gate> gate;
    std::unique_ptr<Work> work;
    try {
      gate = std::make_shared<Gate>(job);
      work = std::make_unique<Work>(Work{[gate](std::size_t /*index*/) { gate->Enter(); }, nullptr});
      parallel_for_(threads, work->function);
    } catch (...) {  // a host that cannot start its threads is no worse than a system that cannot
      if (work) Abandon(work.release());
    }
    if (gate) gate->Close();
  }

 private:
  struct Work {
    std::function<void(std::size_t)> function;
    const Work* next;
  };

  // A host that threw may have queued a reference to the function first.
  void Abandon(Work* work) const {
    work->next = abandoned_;
    while (!abandoned_.compare_exchange_weak(work->next, work)) {
    }
  }

  ParallelFor parallel_for_;
  mutable std::atomic<const Work*> abandoned_{nullptr};
};

template <class T>
class Threaded final : public Step<T>, Sharer {
 public:
  Threaded(const Step<T>& step, std::size_t values, std::size_t threads, ParallelFor parallel_for)
      : step_(step), crew_(*this, threads, values), host_(std::move(parallel_for)) {
    this->RunsExecute(this, step.scratch_size());
  }

  void Execute(const T* in, T* out, T* scratch) const { step_.RunShared(crew_, in, out, scratch); }
  std::string Describe() const override {
    return step_.Describe() + ", on up to " + std::to_string(crew_.size()) + " threads";
  }

 private:
  void Share(const Job& job, std::size_t threads) const noexcept override {
    if (!host_) threads = std::min(threads, job.values * sizeof(T) / kBytesPerNewThread);
    if (threads < 2) return job.run(job.context, 0, job.parts, job.scratch);
    SharedJob shared(job, threads);
    if (!host_) return OnNewThreads(shared, threads);
    host_.Offer(shared, threads);
    shared.Finish(job.scratch);
  }

  const Step<T>& step_;
  Crew crew_;
  Host host_;
};

}  // namespace

template <class T>
StepPtr<T> MakeThreaded(const Step<T>& step, std::size_t values, std::size_t threads, const ParallelFor& parallel_for) {
  if (threads == 1 || values < 2 * Crew::kValuesPerThread) return nullptr;
  if (threads == 0) threads = UsableCpus();
  return threads < 2 ? nullptr : std::make_unique<Threaded<T>>(step, values, threads, parallel_for);
}

template StepPtr<float> MakeThreaded(const Step<float>&, std::size_t, std::size_t, const ParallelFor&);
template StepPtr<double> MakeThreaded(const Step<double>&, std::size_t, std::size_t, const ParallelFor&);

}  // namespace simdct::detail
