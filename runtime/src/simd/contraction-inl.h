// Lets the compiler fuse products into sums on the vector targets, and never on SCALAR, whose bits are the same
// everywhere. Every file of kernels includes it first for each target, so it has no guard.
//
// GCC gets -ffp-contract=fast and Clang -ffp-contract=off: each heeds a pragma only against that setting.

#if defined(__clang__)

#if HWY_TARGET == HWY_SCALAR
#pragma clang fp contract(off)
#else
#pragma clang fp contract(fast)
#endif

#elif defined(_MSC_VER)

#if HWY_TARGET == HWY_SCALAR
#pragma fp_contract(off)
#else
#pragma fp_contract(on)
#endif

#elif defined(__GNUC__) && (defined(__FP_FAST_FMA) || defined(__FP_FAST_FMAF)) && HWY_TARGET == HWY_SCALAR

// The pragma covers just the target's own namespaces. A shared helper that was first met under it would not be inlined
// into any other target. GCC 12 fuses the complex products that it vectorizes, whatever the setting.
#include <hwy/highway.h>
#undef HWY_BEFORE_NAMESPACE
#undef HWY_AFTER_NAMESPACE
#define HWY_BEFORE_NAMESPACE()         \
  _Pragma("GCC push_options") _Pragma( \
      "GCC optimize(\"fp-contract=off\", \"no-tree-slp-vectorize\", \"no-tree-loop-vectorize\")") static_assert(true)
#define HWY_AFTER_NAMESPACE() _Pragma("GCC pop_options") static_assert(true)

#endif
