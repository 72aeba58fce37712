// The threads that one call may use. A plan is the same tree at any count: its steps only share out their turns, so
// the bits do not depend on who runs which.

#ifndef SIMDCT_BASE_CREW_H_
#define SIMDCT_BASE_CREW_H_

#include <algorithm>
#include <cstddef>

namespace simdct::detail {

// Runs parts of a job on several threads. The steps know only this, so a program without plans links no threads.
class Sharer {
 public:
  struct Job {
    void (*run)(const void* context, std::size_t first, std::size_t last, void* scratch);
    const void* context;
    std::size_t parts;
    std::size_t values;  // that all the parts transform
    void* scratch;       // for one thread; the others get their own
    std::size_t scratch_bytes;
  };

  virtual void Share(const Job& job, std::size_t threads) const noexcept = 0;

 protected:
  ~Sharer() = default;
};

class Crew {
 public:
  // A share of this many values takes a few times as long as handing it to a thread does.
  static constexpr std::size_t kValuesPerThread = std::size_t{1} << 17;

  // For a step that transforms this many values.
  Crew(const Sharer& sharer, std::size_t limit, std::size_t values) : sharer_(sharer), limit_(limit), values_(values) {}

  std::size_t values() const { return values_; }
  std::size_t size() const { return std::clamp<std::size_t>(values_ / kValuesPerThread, 1, limit_); }
  Crew For(std::size_t values) const { return {sharer_, limit_, values}; }

  // Calls `work(first, last, scratch)` for ranges that together cover the parts, which must be independent.
  template <class T, class Work>
  void Share(std::size_t parts, T* scratch, std::size_t scratch_size, const Work& work) const {
    const auto run = [](const void* context, std::size_t first, std::size_t last, void* memory) {
      (*static_cast<const Work*>(context))(first, last, static_cast<T*>(memory));
    };
    sharer_.Share({run, &work, parts, values_, scratch, scratch_size * sizeof(T)}, std::min(size(), parts));
  }

 private:
  const Sharer& sharer_;
  std::size_t limit_, values_;
};

}  // namespace simdct::detail

#endif
