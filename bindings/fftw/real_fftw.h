// The real FFTW, which is found at run time and never linked, and the count of who made which plans.

#ifndef SIMDCT_BINDINGS_FFTW_REAL_FFTW_H_
#define SIMDCT_BINDINGS_FFTW_REAL_FFTW_H_

#include <atomic>

namespace simdct::fftw {

// A function of an FFTW that the process has, or null. If it has none and `library` is not null, that is loaded.
void* FindInFftw(const char* name, const char* library);

// Remembers what it found. FFTW may be loaded later, so it does not remember a failure.
template <class Function>
class RealFunction {
 public:
  constexpr RealFunction(const char* name, const char* library) : name_(name), library_(library) {}

  Function* Find() {
    void* address = address_;
    if (address == nullptr) address_ = address = FindInFftw(name_, library_);
    return reinterpret_cast<Function*>(address);
  }

 private:
  const char* name_;
  const char* library_;
  std::atomic<void*> address_{nullptr};
};

// Whether the code at this address is FFTW's.
bool IsInFftw(const void* address);

void CountServed();
void CountForwarded();

}  // namespace simdct::fftw

#endif
