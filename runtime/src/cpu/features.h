// Whether this CPU has all the instructions that a target is compiled with, and the system saves its registers.

#ifndef SIMDCT_CPU_FEATURES_H_
#define SIMDCT_CPU_FEATURES_H_

namespace simdct::detail {

bool HasSse4();
bool HasAvx2();
bool HasAvx512();
bool HasNeon();
inline bool RunsIfBuilt() { return true; }

}  // namespace simdct::detail

#endif
