/* The C99 interface of simdct. It mirrors the C++ one. */

#ifndef SIMDCT_SIMDCT_H_
#define SIMDCT_SIMDCT_H_

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>
#include <stdint.h>

#include "simdct/export.h"
#include "simdct/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup general Errors, the version and targets
 * @{ */

/** What a call that can fail returns. After a failure, simdct_last_error() has the reason. A failed create sets its
 * handle to NULL, and any other failed call writes nothing.
 *
 * The enumerations are passed as int, so that a value out of range is an error and not undefined. */
typedef int simdct_status;
/** The values of #simdct_status. */
enum {
  SIMDCT_OK,               /**< The call worked. This is 0. */
  SIMDCT_INVALID_ARGUMENT, /**< A null pointer, a value out of range, or a bad request. */
  SIMDCT_WRONG_PRECISION,  /**< A call for one type of value on an object for another. */
  SIMDCT_OUT_OF_MEMORY     /**< An allocation failed. */
};

/** Why the last failed call on this thread failed. The text is valid until the next one does. */
SIMDCT_API const char* simdct_last_error(void);
/** A few words for a status. */
SIMDCT_API const char* simdct_status_string(simdct_status status);
/** The #SIMDCT_VERSION that the library was built with. */
SIMDCT_API int simdct_version(void);
/** The number of instruction sets that are built in and run on this CPU. */
SIMDCT_API size_t simdct_target_count(void);
/** Their names, best first, and NULL beyond the count. `AVX3` means AVX-512. */
SIMDCT_API const char* simdct_target_name(size_t index);

/** @} */

/** @defgroup plans Plans
 * @{ */

/** The type of a plan's values. */
typedef int simdct_precision;
/** The values of #simdct_precision. */
enum {
  SIMDCT_F32, /**< float */
  SIMDCT_F64  /**< double */
};

/** The transform along one axis. The manual's page of definitions has each sum. */
typedef int simdct_kind;
/** The values of #simdct_kind. */
enum {
  SIMDCT_NONE, /**< An axis that is only looped over. */
  SIMDCT_DCT1, /**< The DCT-I, of at least 2 values. */
  SIMDCT_DCT2, /**< The DCT-II, which is the usual DCT. */
  SIMDCT_DCT3, /**< The DCT-III, which undoes the DCT-II. */
  SIMDCT_DCT4, /**< The DCT-IV. */
  SIMDCT_DCT5, /**< The DCT-V. */
  SIMDCT_DCT6, /**< The DCT-VI. */
  SIMDCT_DCT7, /**< The DCT-VII. */
  SIMDCT_DCT8, /**< The DCT-VIII. */
  SIMDCT_DST1, /**< The DST-I. */
  SIMDCT_DST2, /**< The DST-II. */
  SIMDCT_DST3, /**< The DST-III. */
  SIMDCT_DST4, /**< The DST-IV. */
  SIMDCT_DST5, /**< The DST-V. */
  SIMDCT_DST6, /**< The DST-VI. */
  SIMDCT_DST7, /**< The DST-VII. */
  SIMDCT_DST8, /**< The DST-VIII. */
  SIMDCT_R2HC, /**< The real DFT of a periodic axis, in FFTW's halfcomplex order. */
  SIMDCT_HC2R  /**< The way back from that order. */
};

/** The factor of each transformed axis. For the periodic kinds, the first two both give FFTW's result. */
typedef int simdct_norm;
/** The values of #simdct_norm. */
enum {
  SIMDCT_NORM_PLAIN,     /**< The sum itself. */
  SIMDCT_NORM_FFTW,      /**< Twice the sum, as in FFTW and as SciPy's default. */
  SIMDCT_NORM_SYMMETRIC, /**< sqrt(2/D) times the sum. */
  SIMDCT_NORM_ORTHO      /**< An orthogonal matrix, as SciPy's `norm="ortho"`. */
};

/** One axis of an array. For complex data, add a last axis `{SIMDCT_NONE, 2}`. */
typedef struct {
  simdct_kind kind; /**< The transform along this axis. */
  size_t n;         /**< Its length. */
  /** The step between two inputs, in elements. It may be negative. 0 means packed: the next axis's n times its
   * stride, and 1 on the last axis. A broadcast axis does not count as the next one. */
  ptrdiff_t in_stride;
  ptrdiff_t out_stride; /**< The same for the output. */
} simdct_axis;

/** As an `in_stride`, it makes every index read the same element. NumPy and FFTW say that with 0, which here means
 * packed. */
#define SIMDCT_BROADCAST PTRDIFF_MIN

/** The options of a plan. A field left at zero has its default, and NULL in place of the struct has all the
 * defaults. */
typedef struct {
  simdct_norm norm;   /**< The factor of each transformed axis. */
  double scale;       /**< Applied once, on top of the norm. 0 means 1. */
  const char* target; /**< A name from simdct_target_name(). NULL picks the best. */
} simdct_options;

/** A prepared transform. It never changes, and many threads may run it at once. */
typedef struct simdct_plan simdct_plan;

/** Makes a plan for an array of `rank` axes, of which the outermost comes first. `options` may be NULL. */
SIMDCT_API simdct_status simdct_plan_create(simdct_plan** plan, simdct_precision precision, const simdct_axis* axes,
                                            size_t rank, const simdct_options* options);
/** The same, with the number of first outputs to write on each axis. 0 keeps all, and so does a NULL `keep`. */
SIMDCT_API simdct_status simdct_plan_create_keeping(simdct_plan** plan, simdct_precision precision,
                                                    const simdct_axis* axes, const size_t* keep, size_t rank,
                                                    const simdct_options* options);
/** Makes a second plan, which undoes `plan` exactly: norm, scale and strides included. What `keep` left out is
 * lost. */
SIMDCT_API simdct_status simdct_plan_inverse(simdct_plan** inverse, const simdct_plan* plan);
/** A host's own threads. It calls `work(job, index)` for each index below `count`, at once or in turn, and returns
 * when all those calls have. */
typedef void (*simdct_parallel_for)(void* host, size_t count, void (*work)(void* job, size_t index), void* job);
/** Makes a second plan that shares the tables of the first, and uses up to `threads` threads; 0 means one per
 * usable CPU. `host` is passed on to `parallel_for`. If that is NULL, a call starts and joins its own threads. */
SIMDCT_API simdct_status simdct_plan_with_threads(simdct_plan** threaded, const simdct_plan* plan, size_t threads,
                                                  simdct_parallel_for parallel_for, void* host);
/** Frees the plan. It takes NULL too. */
SIMDCT_API void simdct_plan_destroy(simdct_plan* plan);
/** Runs a plan of floats. `in` and `out` point to the elements whose indices are all 0. They are the same pointer,
 * if the two layouts are the same, or do not overlap. `scratch` may be NULL. The call then takes up to 32 KiB from
 * the stack, and more from the heap. */
SIMDCT_API simdct_status simdct_execute_f32(const simdct_plan* plan, const float* in, float* out, float* scratch);
/** As simdct_execute_f32(), for doubles. */
SIMDCT_API simdct_status simdct_execute_f64(const simdct_plan* plan, const double* in, double* out, double* scratch);
/** The elements that `scratch` must hold, or 0 for NULL. */
SIMDCT_API size_t simdct_plan_scratch_size(const simdct_plan* plan);
/** The number of axes, or 0 for NULL. */
SIMDCT_API size_t simdct_plan_rank(const simdct_plan* plan);
/** Gives one axis, with its strides worked out. */
SIMDCT_API simdct_status simdct_plan_axis(const simdct_plan* plan, size_t index, simdct_axis* axis);
/** The `keep` of one axis. 0 if the axis keeps all, or does not exist. */
SIMDCT_API size_t simdct_plan_keep(const simdct_plan* plan, size_t index);
/** 1 if `in` may be `out`. 0 if not, and for NULL. */
SIMDCT_API int simdct_plan_allows_in_place(const simdct_plan* plan);
/** The target and the algorithm, for people to read. The wording may change. The text lives as long as the object,
 * and is empty for NULL. */
SIMDCT_API const char* simdct_plan_describe(const simdct_plan* plan);
/** The least length from n up whose D has no prime factor above 5. A periodic kind goes by n itself. Types V to
 * VIII get n back. */
SIMDCT_API simdct_status simdct_next_fast_size(size_t* fast, simdct_kind kind, size_t n);
/** What a transform and then its inverse kind multiply by, in FFTW's norm. That is 2D, or n for a periodic kind, or
 * 1 for no transform. */
SIMDCT_API simdct_status simdct_logical_size(size_t* size, simdct_kind kind, size_t n);

/** @} */

/** @defgroup pixels Blocks of pixels
 * @{ */

/** The options of a #simdct_pixel_dct. A field left at zero has its default, and NULL in place of the struct has
 * all the defaults. */
typedef struct {
  int bits;           /**< Of a sample. 0 means 8 for u8, and 12 for u16. */
  const char* target; /**< A name from simdct_target_name(). NULL picks the best. */
} simdct_pixel_options;

/** Square blocks of pixels to quantized coefficients, and back. With C the orthogonal 2-D DCT-II and m = 2^(bits -
 * 1):
 * ~~~{.txt}
 * forward  C(pixels - m) / steps, rounded to the nearest and saturated
 * inverse  C^-1(coefficients * steps) + m, rounded and clamped to [0, 2^bits - 1]
 * ~~~
 * At side 8 that is JPEG's transform, in the order of libjpeg's JBLOCK. */
typedef struct simdct_pixel_dct simdct_pixel_dct;

/** Makes one for samples of 8 bits. `side` is 4, 8, 16 or 32. `steps` has side * side quantizer steps, each at
 * least 1, in row order. The steps are copied, and `step_count` is their number. `options` may be NULL. */
SIMDCT_API simdct_status simdct_pixel_dct_create_u8(simdct_pixel_dct** dct, size_t side, const uint16_t* steps,
                                                    size_t step_count, const simdct_pixel_options* options);
/** As simdct_pixel_dct_create_u8(), for samples of 9 to 16 bits. */
SIMDCT_API simdct_status simdct_pixel_dct_create_u16(simdct_pixel_dct** dct, size_t side, const uint16_t* steps,
                                                     size_t step_count, const simdct_pixel_options* options);
/** Frees the object. It takes NULL too. */
SIMDCT_API void simdct_pixel_dct_destroy(simdct_pixel_dct* dct);
/** The side of a block, or 0 for NULL. */
SIMDCT_API size_t simdct_pixel_dct_side(const simdct_pixel_dct* dct);
/** The bits of a sample, or 0 for NULL. */
SIMDCT_API int simdct_pixel_dct_bits(const simdct_pixel_dct* dct);
/** The target and the algorithm, for people to read. The wording may change. The text lives as long as the object,
 * and is empty for NULL. */
SIMDCT_API const char* simdct_pixel_dct_describe(const simdct_pixel_dct* dct);
/** Transforms `count` blocks that lie side by side in an image. Each gives side * side coefficients, in row order.
 * `pitch` is the step from one row of pixels to the next, in samples, and may be negative. The pixels and the
 * coefficients do not overlap. */
SIMDCT_API simdct_status simdct_pixel_dct_forward_u8(const simdct_pixel_dct* dct, const uint8_t* pixels,
                                                     ptrdiff_t pitch, size_t count, int16_t* coefficients);
/** As simdct_pixel_dct_forward_u8(), for samples of 9 to 16 bits. */
SIMDCT_API simdct_status simdct_pixel_dct_forward_u16(const simdct_pixel_dct* dct, const uint16_t* pixels,
                                                      ptrdiff_t pitch, size_t count, int16_t* coefficients);
/** The way back, in the same layouts. */
SIMDCT_API simdct_status simdct_pixel_dct_inverse_u8(const simdct_pixel_dct* dct, const int16_t* coefficients,
                                                     size_t count, uint8_t* pixels, ptrdiff_t pitch);
/** As simdct_pixel_dct_inverse_u8(), for samples of 9 to 16 bits. */
SIMDCT_API simdct_status simdct_pixel_dct_inverse_u16(const simdct_pixel_dct* dct, const int16_t* coefficients,
                                                      size_t count, uint16_t* pixels, ptrdiff_t pitch);

/** @} */

/** @defgroup mdct The MDCT
 * @{ */

/** The options of an MDCT or a bank. A field left at zero has its default, and NULL in place of the struct has all
 * the defaults. */
typedef struct {
  double forward_scale;         /**< A factor on the coefficients. 0 means 1. */
  double inverse_scale;         /**< A factor on top of the inverse's 2/n. 0 means 1. */
  ptrdiff_t coefficient_stride; /**< In elements. It may be negative, and 0 means 1. */
  const char* target;           /**< A name from simdct_target_name(). NULL picks the best. */
} simdct_mdct_options;

/** The MDCT of one frame: n coefficients from 2n samples. With the window h:
 * ~~~{.txt}
 * c(j,k) = cos(pi/n (j + 1/2 + n/2)(k + 1/2))
 * forward  X[k] = sum of h[j] x[j] c(j,k)
 * inverse  y[j] = (2/n) h[j] times the sum of X[k] c(j,k)
 * ~~~
 * The samples and the coefficients start at the same address, or do not overlap. `scratch` may be NULL. The call
 * then takes up to 32 KiB from the stack, and more from the heap. */
typedef struct simdct_mdct simdct_mdct;

/** Makes an MDCT of an even n. The window has 2n values, and is copied. For none, pass NULL and 0. `options` may be
 * NULL. */
SIMDCT_API simdct_status simdct_mdct_create_f32(simdct_mdct** mdct, size_t n, const float* window, size_t window_length,
                                                const simdct_mdct_options* options);
/** As simdct_mdct_create_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_create_f64(simdct_mdct** mdct, size_t n, const double* window,
                                                size_t window_length, const simdct_mdct_options* options);
/** Frees the MDCT. It takes NULL too. */
SIMDCT_API void simdct_mdct_destroy(simdct_mdct* mdct);
/** The number of coefficients, n, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_size(const simdct_mdct* mdct);
/** Gives the window's 2n values, which live as long as the MDCT. Without a window, it gives NULL and 0. */
SIMDCT_API simdct_status simdct_mdct_window_f32(const simdct_mdct* mdct, const float** window, size_t* length);
/** As simdct_mdct_window_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_window_f64(const simdct_mdct* mdct, const double** window, size_t* length);
/** The elements that `scratch` must hold, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_scratch_size(const simdct_mdct* mdct);
/** The target and the algorithm, for people to read. The wording may change. The text lives as long as the object,
 * and is empty for NULL. */
SIMDCT_API const char* simdct_mdct_describe(const simdct_mdct* mdct);

/** Transforms 2n samples to n coefficients. */
SIMDCT_API simdct_status simdct_mdct_forward_f32(const simdct_mdct* mdct, const float* samples, float* coefficients,
                                                 float* scratch);
/** As simdct_mdct_forward_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_forward_f64(const simdct_mdct* mdct, const double* samples, double* coefficients,
                                                 double* scratch);
/** Transforms n coefficients to 2n samples, which are to be overlapped and added. */
SIMDCT_API simdct_status simdct_mdct_inverse_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                                 float* scratch);
/** As simdct_mdct_inverse_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_inverse_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                                 double* scratch);
/** Gives only the n samples from n/2 to 3n/2 - 1, without the window. The others mirror them. */
SIMDCT_API simdct_status simdct_mdct_inverse_half_f32(const simdct_mdct* mdct, const float* coefficients,
                                                      float* samples, float* scratch);
/** As simdct_mdct_inverse_half_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_inverse_half_f64(const simdct_mdct* mdct, const double* coefficients,
                                                      double* samples, double* scratch);

/** Block switching. In place of its own window, the frame rises as the whole window `left` does, and falls as
 * `right` does. Their lengths are multiples of 4, up to 2n. A shorter slope is centred in its half, between zeros
 * and ones. */
SIMDCT_API simdct_status simdct_mdct_forward_switched_f32(const simdct_mdct* mdct, const float* samples,
                                                          float* coefficients, const float* left, size_t left_length,
                                                          const float* right, size_t right_length, float* scratch);
/** As simdct_mdct_forward_switched_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_forward_switched_f64(const simdct_mdct* mdct, const double* samples,
                                                          double* coefficients, const double* left, size_t left_length,
                                                          const double* right, size_t right_length, double* scratch);
/** The inverse with block switching, with the same two windows. */
SIMDCT_API simdct_status simdct_mdct_inverse_switched_f32(const simdct_mdct* mdct, const float* coefficients,
                                                          float* samples, const float* left, size_t left_length,
                                                          const float* right, size_t right_length, float* scratch);
/** As simdct_mdct_inverse_switched_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_inverse_switched_f64(const simdct_mdct* mdct, const double* coefficients,
                                                          double* samples, const double* left, size_t left_length,
                                                          const double* right, size_t right_length, double* scratch);

/** Low overlap, as in Opus. In place of its own window, the frame rises by `slope`, stays at one, and falls by the
 * reverse. `overlap` is the length of `slope`: even, and at most n. The call reads n + overlap samples, and the
 * next frame starts n later. */
SIMDCT_API simdct_status simdct_mdct_forward_low_overlap_f32(const simdct_mdct* mdct, const float* samples,
                                                             float* coefficients, const float* slope, size_t overlap,
                                                             float* scratch);
/** As simdct_mdct_forward_low_overlap_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_forward_low_overlap_f64(const simdct_mdct* mdct, const double* samples,
                                                             double* coefficients, const double* slope, size_t overlap,
                                                             double* scratch);
/** The inverse with a low overlap. It overlaps and adds too. `samples` starts with the overlap / 2 values that the
 * call before left, or with zeros. It gets n finished samples, and after them overlap / 2 values for the next
 * call. It is never `coefficients`. */
SIMDCT_API simdct_status simdct_mdct_inverse_low_overlap_f32(const simdct_mdct* mdct, const float* coefficients,
                                                             float* samples, const float* slope, size_t overlap,
                                                             float* scratch);
/** As simdct_mdct_inverse_low_overlap_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_inverse_low_overlap_f64(const simdct_mdct* mdct, const double* coefficients,
                                                             double* samples, const double* slope, size_t overlap,
                                                             double* scratch);

/** @} */

/** @defgroup bank Banks of MDCTs
 * @{ */

/** Where the channels of a bank lie. Sample j of channel c is at `j * sample_stride + c * sample_distance`.
 * Coefficient k is at `k * coefficient_stride + c * coefficient_distance`, with the stride of the options. All
 * count elements, and may be negative. */
typedef struct {
  size_t count;                   /**< The number of channels or subbands, which must be set. */
  ptrdiff_t sample_stride;        /**< Within a channel. 0 means 1. */
  ptrdiff_t sample_distance;      /**< From one channel to the next. 0 means n times the stride. */
  ptrdiff_t coefficient_distance; /**< The same for the coefficients. */
} simdct_bank_layout;

/** The MDCTs of several channels, with the window and the overlap. `rise` and `fall` are the halves of this frame's
 * window: n contiguous values each, for all the channels. `scratch` may be NULL. The call then takes up to 32 KiB
 * from the stack, and more from the heap. */
typedef struct simdct_mdct_bank simdct_mdct_bank;

/** Makes a bank with an even number n of coefficients for each channel. A NULL `layout` is one channel, and
 * `options` may be NULL too. */
SIMDCT_API simdct_status simdct_mdct_bank_create_f32(simdct_mdct_bank** bank, size_t n,
                                                     const simdct_bank_layout* layout,
                                                     const simdct_mdct_options* options);
/** As simdct_mdct_bank_create_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_bank_create_f64(simdct_mdct_bank** bank, size_t n,
                                                     const simdct_bank_layout* layout,
                                                     const simdct_mdct_options* options);
/** Frees the bank. It takes NULL too. */
SIMDCT_API void simdct_mdct_bank_destroy(simdct_mdct_bank* bank);
/** The number of coefficients of each channel, n, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_bank_size(const simdct_mdct_bank* bank);
/** The elements that `scratch` must hold, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_bank_scratch_size(const simdct_mdct_bank* bank);
/** The target and the algorithm, for people to read. The wording may change. The text lives as long as the object,
 * and is empty for NULL. */
SIMDCT_API const char* simdct_mdct_bank_describe(const simdct_mdct_bank* bank);

/** Transforms the frame that `older` and then `newer` make. Each has n samples of every channel. */
SIMDCT_API simdct_status simdct_mdct_bank_forward_f32(const simdct_mdct_bank* bank, const float* older,
                                                      const float* newer, const float* rise, const float* fall,
                                                      float* coefficients, float* scratch);
/** As simdct_mdct_bank_forward_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_bank_forward_f64(const simdct_mdct_bank* bank, const double* older,
                                                      const double* newer, const double* rise, const double* fall,
                                                      double* coefficients, double* scratch);
/** Gives n finished samples of every channel. With y the 2n values of the inverse MDCT without a window:
 * ~~~{.txt}
 * samples[j] = overlap[j] + rise[j] y[j]
 * overlap[j] = fall[j] y[n + j]
 * ~~~
 * `overlap` has the samples' layout, and starts as zeros. `samples` may be `coefficients`, if their layouts are
 * the same. */
SIMDCT_API simdct_status simdct_mdct_bank_inverse_f32(const simdct_mdct_bank* bank, const float* coefficients,
                                                      const float* rise, const float* fall, float* overlap,
                                                      float* samples, float* scratch);
/** As simdct_mdct_bank_inverse_f32(), for doubles. */
SIMDCT_API simdct_status simdct_mdct_bank_inverse_f64(const simdct_mdct_bank* bank, const double* coefficients,
                                                      const double* rise, const double* fall, double* overlap,
                                                      double* samples, double* scratch);

/** @} */

/** @defgroup windows Windows
 * @{ */

/** Writes the window of MP3 and AAC. `length` is that of a whole frame, 2n. It must be even, and from 2 to 2^31, or
 * to 2^25 on a 32-bit system. */
SIMDCT_API simdct_status simdct_sine_window_f32(float* window, size_t length);
/** As simdct_sine_window_f32(), for doubles. */
SIMDCT_API simdct_status simdct_sine_window_f64(double* window, size_t length);
/** Writes the Kaiser-Bessel-derived window, with `alpha` from 0 to 100. AAC has 4 for long blocks and 6 for short
 * ones; AC-3 has 5. */
SIMDCT_API simdct_status simdct_kbd_window_f32(float* window, size_t length, double alpha);
/** As simdct_kbd_window_f32(), for doubles. */
SIMDCT_API simdct_status simdct_kbd_window_f64(double* window, size_t length, double alpha);
/** Writes the window of Vorbis. */
SIMDCT_API simdct_status simdct_vorbis_window_f32(float* window, size_t length);
/** As simdct_vorbis_window_f32(), for doubles. */
SIMDCT_API simdct_status simdct_vorbis_window_f64(double* window, size_t length);
/** Writes the window of Opus. Each half has zeros, a Vorbis slope of `overlap` samples in its middle, and ones.
 * `overlap` is at most n, and differs from it by an even number. */
SIMDCT_API simdct_status simdct_low_overlap_window_f32(float* window, size_t length, size_t overlap);
/** As simdct_low_overlap_window_f32(), for doubles. */
SIMDCT_API simdct_status simdct_low_overlap_window_f64(double* window, size_t length, size_t overlap);
/** Sets `reconstructs` to 1 if overlapped frames under this window add up to the signal: the squares of its halves
 * sum to 1, and their aliasing cancels. It allows an error of 8 epsilons. */
SIMDCT_API simdct_status simdct_window_reconstructs_f32(const float* window, size_t length, int* reconstructs);
/** As simdct_window_reconstructs_f32(), for doubles. */
SIMDCT_API simdct_status simdct_window_reconstructs_f64(const double* window, size_t length, int* reconstructs);
/** The same for frames that are made under one window and overlapped under another. */
SIMDCT_API simdct_status simdct_window_pair_reconstructs_f32(const float* analysis, const float* synthesis,
                                                             size_t length, int* reconstructs);
/** As simdct_window_pair_reconstructs_f32(), for doubles. */
SIMDCT_API simdct_status simdct_window_pair_reconstructs_f64(const double* analysis, const double* synthesis,
                                                             size_t length, int* reconstructs);
/** The same, allowing an error of `tolerance`. For one window, pass it twice. */
SIMDCT_API simdct_status simdct_window_pair_reconstructs_within_f32(const float* analysis, const float* synthesis,
                                                                    size_t length, double tolerance, int* reconstructs);
/** As simdct_window_pair_reconstructs_within_f32(), for doubles. */
SIMDCT_API simdct_status simdct_window_pair_reconstructs_within_f64(const double* analysis, const double* synthesis,
                                                                    size_t length, double tolerance, int* reconstructs);

/** @} */

/** @defgroup streams Streams
 * @{ */

/** Where the first frame of a stream lies. The two differ only if that frame is not one of the longest blocks. */
typedef int simdct_framing;
/** The values of #simdct_framing. */
enum {
  SIMDCT_FRAMING_FIXED, /**< Its block starts half of the longest block before the first sample. */
  SIMDCT_FRAMING_VORBIS /**< Its middle is the first sample. */
};

/** The options of a stream. A field left at zero has its default, and NULL in place of the struct has all the
 * defaults. */
typedef struct {
  simdct_framing framing; /**< It must be the same for both streams. */
  /** If this is not 0, the stream does not wait for the samples under a window's zeros. The frames stay the same,
   * and the least delay is the overlap. */
  int low_delay;
} simdct_stream_options;

/** Cuts one channel of audio into MDCT frames. A stream has state, so one thread uses it at a time.
 *
 * For block switching, give both streams the same list of blocks, and name two of them for each frame. `block`
 * transforms the frame, and the window of `overlap` fades it into the next frame. That window is no longer than
 * either frame. Without block switching there is one block, and `block` and `overlap` are 0. */
typedef struct simdct_analyzer simdct_analyzer;

/** Makes the stream from `count` blocks. They have one precision and a window each, and may be destroyed once the
 * stream exists. */
SIMDCT_API simdct_status simdct_analyzer_create(simdct_analyzer** analyzer, simdct_mdct* const* blocks, size_t count);
/** The same with options, which may be NULL. */
SIMDCT_API simdct_status simdct_analyzer_create_with_options(simdct_analyzer** analyzer, simdct_mdct* const* blocks,
                                                             size_t count, const simdct_stream_options* options);
/** Frees the stream. It takes NULL too. */
SIMDCT_API void simdct_analyzer_destroy(simdct_analyzer* analyzer);
/** Takes as many samples as there is room for, and sets `taken` to their number. Reading frames makes room. */
SIMDCT_API simdct_status simdct_analyzer_write_f32(simdct_analyzer* analyzer, const float* samples, size_t count,
                                                   size_t* taken);
/** As simdct_analyzer_write_f32(), for doubles. */
SIMDCT_API simdct_status simdct_analyzer_write_f64(simdct_analyzer* analyzer, const double* samples, size_t count,
                                                   size_t* taken);
/** Writes the next frame's coefficients, and sets `has_frame` to 1. It sets 0 if that needs more samples, or after
 * the last frame. */
SIMDCT_API simdct_status simdct_analyzer_read_f32(simdct_analyzer* analyzer, float* coefficients, size_t block,
                                                  size_t overlap, int* has_frame);
/** As simdct_analyzer_read_f32(), for doubles. */
SIMDCT_API simdct_status simdct_analyzer_read_f64(simdct_analyzer* analyzer, double* coefficients, size_t block,
                                                  size_t overlap, int* has_frame);
/** Ends the input, so that reading pads the last frames with zeros. Sets `length` to the number of samples written. */
SIMDCT_API simdct_status simdct_analyzer_flush(simdct_analyzer* analyzer, uint64_t* length);
/** Starts a new stream. */
SIMDCT_API simdct_status simdct_analyzer_reset(simdct_analyzer* analyzer);

/** Turns the frames of a #simdct_analyzer back into samples, under the same rules.
 *
 * The first frames reach back before the first sample. The synthesizer drops that lead-in, so sample i comes out
 * as sample i. It is out once at most 2n - 1 later samples are in, n being the longest block. */
typedef struct simdct_synthesizer simdct_synthesizer;

/** Makes the stream from `count` blocks. They have one precision and a window each, and may be destroyed once the
 * stream exists. */
SIMDCT_API simdct_status simdct_synthesizer_create(simdct_synthesizer** synthesizer, simdct_mdct* const* blocks,
                                                   size_t count);
/** The same with options, which may be NULL. */
SIMDCT_API simdct_status simdct_synthesizer_create_with_options(simdct_synthesizer** synthesizer,
                                                                simdct_mdct* const* blocks, size_t count,
                                                                const simdct_stream_options* options);
/** Frees the stream. It takes NULL too. */
SIMDCT_API void simdct_synthesizer_destroy(simdct_synthesizer* synthesizer);
/** Overlaps and adds a frame, and sets `taken` to 1. It sets 0 if samples must be read first to make room. */
SIMDCT_API simdct_status simdct_synthesizer_write_f32(simdct_synthesizer* synthesizer, const float* coefficients,
                                                      size_t block, size_t overlap, int* taken);
/** As simdct_synthesizer_write_f32(), for doubles. */
SIMDCT_API simdct_status simdct_synthesizer_write_f64(simdct_synthesizer* synthesizer, const double* coefficients,
                                                      size_t block, size_t overlap, int* taken);
/** Writes up to `capacity` finished samples, and sets `given` to their number. */
SIMDCT_API simdct_status simdct_synthesizer_read_f32(simdct_synthesizer* synthesizer, float* samples, size_t capacity,
                                                     size_t* given);
/** As simdct_synthesizer_read_f32(), for doubles. */
SIMDCT_API simdct_status simdct_synthesizer_read_f64(simdct_synthesizer* synthesizer, double* samples, size_t capacity,
                                                     size_t* given);
/** Ends the output after `length` samples in all, which trims the padding of the last frames. Call it with the
 * length from the analyzer's flush, before reading what those frames give. */
SIMDCT_API simdct_status simdct_synthesizer_flush(simdct_synthesizer* synthesizer, uint64_t length);
/** Starts a new stream. */
SIMDCT_API simdct_status simdct_synthesizer_reset(simdct_synthesizer* synthesizer);

/** @} */

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
