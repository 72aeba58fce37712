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

#elif defined(__GNUC__) && (defined(__FP_FAST_FMA) || defined(__FP_FAST_FMAF))

#if HWY_TARGET == HWY_SCALAR
#define SIMDCT_CONTRACTION_IS_OFF
#pragma GCC push_options
// GCC 12 fuses the complex products that it vectorizes, whatever the setting.
#pragma GCC optimize("fp-contract=off", "no-tree-slp-vectorize", "no-tree-loop-vectorize")
#elif defined(SIMDCT_CONTRACTION_IS_OFF)
#undef SIMDCT_CONTRACTION_IS_OFF
#pragma GCC pop_options
#endif

#endif
