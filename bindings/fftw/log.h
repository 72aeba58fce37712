// All that the shim ever prints.

#ifndef SIMDCT_BINDINGS_FFTW_LOG_H_
#define SIMDCT_BINDINGS_FFTW_LOG_H_

namespace simdct::fftw {

// With SIMDCT_FFTW_LOG=1, both counts are printed at exit.
void CountServed();
void CountForwarded();

void Explain(const char* function, const char* reason);
// Most of FFTW's functions cannot report a failure, and a return would pass for success.
[[noreturn]] void Abort(const char* function, const char* reason);

bool IsSetTo(const char* variable, const char* value);

}  // namespace simdct::fftw

#endif
