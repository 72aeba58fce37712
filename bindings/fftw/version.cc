// The strings in which FFTW describes its build, for a program that is linked to the shim.

// A preloaded shim must not hide those of the program's FFTW. So each has two default versions: a linker takes either,
// and glibc passes over such a name unless the program asks for one of them. exports.map gives the first.
#ifdef SIMDCT_FFTW_SHARED
#define SIMDCT_SECOND_VERSION(name, text)                 \
  [[gnu::used]] extern const char simdct_##name[] = text; \
  asm(".symver simdct_" #name ", " #name "@@fftw_simdct_3");
#else
#define SIMDCT_SECOND_VERSION(name, text)
#endif
#define SIMDCT_STRING(name, text)                                           \
  extern const char name[] = text; /* NOLINT(bugprone-macro-parentheses) */ \
  SIMDCT_SECOND_VERSION(name, text)

extern "C" {
SIMDCT_STRING(fftw_version, "fftw-3.3.10-simdct")
SIMDCT_STRING(fftwf_version, "fftw-3.3.10-simdct")
SIMDCT_STRING(fftw_cc, "")
SIMDCT_STRING(fftwf_cc, "")
SIMDCT_STRING(fftw_codelet_optim, "")
SIMDCT_STRING(fftwf_codelet_optim, "")
}
