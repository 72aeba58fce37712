// A node of a plan's tree.

#ifndef SIMDCT_BASE_STEP_H_
#define SIMDCT_BASE_STEP_H_

#include <cstddef>
#include <memory>
#include <string>

#include "base/crew.h"

namespace simdct::detail {

// A kernel with this signature can be a plan by itself, at the cost of one indirect call.
template <class T>
using EntryFunction = void (*)(const void* context, const T* in, T* out, T* scratch) noexcept;

template <class T>
class Step {
 public:
  Step() = default;
  Step(const Step&) = delete;
  Step& operator=(const Step&) = delete;
  virtual ~Step() = default;

  // `in` may be `out`. `scratch` is aligned, and holds scratch_size() elements.
  void Run(const T* in, T* out, T* scratch) const noexcept { function_(context_, in, out, scratch); }
  // The same, on as many of the crew's threads as this step has independent parts for.
  virtual void RunShared(const Crew& /*crew*/, const T* in, T* out, T* scratch) const noexcept {
    Run(in, out, scratch);
  }
  // One or the other, for a step that only passes its crew on.
  void RunWith(const Crew* crew, const T* in, T* out, T* scratch) const noexcept {
    crew != nullptr ? RunShared(*crew, in, out, scratch) : Run(in, out, scratch);
  }
  std::size_t scratch_size() const { return scratch_size_; }
  virtual std::string Describe() const = 0;

 protected:
  // Makes a kernel the whole of Run, with no call in between.
  void RunsKernel(EntryFunction<T> function, const void* context, std::size_t scratch_size = 0) {
    function_ = function;
    context_ = context;
    scratch_size_ = scratch_size;
  }

  // Makes Run call `self->Execute`.
  template <class Self>
  void RunsExecute(const Self* self, std::size_t scratch_size) {
    const auto execute = [](const void* context, const T* in, T* out, T* scratch) noexcept {
      static_cast<const Self*>(context)->Execute(in, out, scratch);
    };
    RunsKernel(execute, self, scratch_size);
  }

 private:
  EntryFunction<T> function_ = nullptr;
  const void* context_ = nullptr;
  std::size_t scratch_size_ = 0;
};

template <class T>
using StepPtr = std::unique_ptr<const Step<T>>;

}  // namespace simdct::detail

#endif
