// The maker of each plan that is not ours. It is found once, so running the plan takes no lock and asks no loader.

#ifndef SIMDCT_BINDINGS_FFTW_MAKERS_H_
#define SIMDCT_BINDINGS_FFTW_MAKERS_H_

#include <atomic>

#include "call.h"

namespace simdct::fftw::SIMDCT_PRECISION {

// Other threads read a record on the way to theirs. So none is freed, but a later plan of the same maker takes it over.
struct Maker {
  decltype(&FFTW(execute)) const execute;
  decltype(&FFTW(execute_r2r)) const execute_r2r;
  Maker* const next;
  std::atomic<Handle> plan{nullptr};
  ModulePtr core{};  // under the lock of records
};

const Maker& RememberMaker(Handle plan, const ModulePtr& core);
// Complex plans are made without the shim, so their makers are found at their first call. Aborts if there is none.
const Maker& MakerOf(Handle plan, Origin origin);
void ForgetMaker(Handle plan);

}  // namespace simdct::fftw::SIMDCT_PRECISION

#endif
