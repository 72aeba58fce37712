#include <variant>
#include <vector>

#include "c/boundary.h"
#include "c/mdct_handle.h"
#include "simdct/mdct_stream.hpp"

using simdct::MdctAnalyzer;
using simdct::MdctSynthesizer;

static_assert(SIMDCT_FRAMING_VORBIS == static_cast<int>(simdct::Framing::vorbis));

struct simdct_analyzer : simdct::detail::RealHandle {
  std::variant<MdctAnalyzer<float>, MdctAnalyzer<double>> object;
};

struct simdct_synthesizer : simdct::detail::RealHandle {
  std::variant<MdctSynthesizer<float>, MdctSynthesizer<double>> object;
};

namespace simdct::detail {
namespace {

template <class T>
std::vector<Mdct<T>> BlocksOf(simdct_mdct* const* blocks, size_t count) {
  std::vector<Mdct<T>> list;
  for (size_t index = 0; index < count; ++index) list.push_back(Held<Mdct<T>>(blocks[index], "an entry of blocks"));
  return list;
}

template <template <class> class Stream, class Handle>
simdct_status Create(Handle** handle, const char* name, simdct_mdct* const* blocks, size_t count,
                     const simdct_stream_options* given) {
  return CreateHandle(handle, name, [&] {
    CheckNotNull(blocks, "blocks");
    StreamOptions options;
    if (given != nullptr) options = {static_cast<Framing>(given->framing), given->low_delay != 0};
    if (count != 0 && blocks[0] != nullptr && std::holds_alternative<Mdct<double>>(blocks[0]->object)) {
      return Handle{{}, Stream<double>(BlocksOf<double>(blocks, count), options)};
    }
    return Handle{{}, Stream<float>(BlocksOf<float>(blocks, count), options)};
  });
}

// Stores what `call` returns for the stream in `result`.
template <class Stream, class Handle, class Result, class Call>
simdct_status Ask(Handle* handle, const char* name, Result* result, const char* result_name, Call call) {
  return Guard([&] {
    CheckNotNull(result, result_name);
    *result = call(Held<Stream>(handle, name));
  });
}

template <class Handle, class Call>
simdct_status InAnyPrecision(Handle* handle, const char* name, Call call) {
  return Guard([&] {
    CheckNotNull(handle, name);
    std::visit(call, handle->object);
  });
}

}  // namespace
}  // namespace simdct::detail

using simdct::detail::Ask;
using simdct::detail::Create;
using simdct::detail::InAnyPrecision;

simdct_status simdct_analyzer_create(simdct_analyzer** analyzer, simdct_mdct* const* blocks, size_t count) {
  return simdct_analyzer_create_with_options(analyzer, blocks, count, nullptr);
}

simdct_status simdct_analyzer_create_with_options(simdct_analyzer** analyzer, simdct_mdct* const* blocks, size_t count,
                                                  const simdct_stream_options* options) {
  return Create<MdctAnalyzer>(analyzer, "analyzer", blocks, count, options);
}

void simdct_analyzer_destroy(simdct_analyzer* analyzer) { delete analyzer; }

simdct_status simdct_analyzer_write_f32(simdct_analyzer* analyzer, const float* samples, size_t count, size_t* taken) {
  return Ask<MdctAnalyzer<float>>(analyzer, "analyzer", taken, "taken",
                                  [&](auto& stream) { return stream.write(samples, count); });
}

simdct_status simdct_analyzer_write_f64(simdct_analyzer* analyzer, const double* samples, size_t count, size_t* taken) {
  return Ask<MdctAnalyzer<double>>(analyzer, "analyzer", taken, "taken",
                                   [&](auto& stream) { return stream.write(samples, count); });
}

simdct_status simdct_analyzer_read_f32(simdct_analyzer* analyzer, float* coefficients, size_t block, size_t overlap,
                                       int* has_frame) {
  return Ask<MdctAnalyzer<float>>(analyzer, "analyzer", has_frame, "has_frame",
                                  [&](auto& stream) { return stream.read(coefficients, block, overlap); });
}

simdct_status simdct_analyzer_read_f64(simdct_analyzer* analyzer, double* coefficients, size_t block, size_t overlap,
                                       int* has_frame) {
  return Ask<MdctAnalyzer<double>>(analyzer, "analyzer", has_frame, "has_frame",
                                   [&](auto& stream) { return stream.read(coefficients, block, overlap); });
}

simdct_status simdct_analyzer_flush(simdct_analyzer* analyzer, uint64_t* length) {
  return InAnyPrecision(analyzer, "analyzer", [&](auto& stream) {
    simdct::detail::CheckNotNull(length, "length");
    *length = stream.flush();
  });
}

simdct_status simdct_analyzer_reset(simdct_analyzer* analyzer) {
  return InAnyPrecision(analyzer, "analyzer", [](auto& stream) { stream.reset(); });
}

simdct_status simdct_synthesizer_create(simdct_synthesizer** synthesizer, simdct_mdct* const* blocks, size_t count) {
  return simdct_synthesizer_create_with_options(synthesizer, blocks, count, nullptr);
}

simdct_status simdct_synthesizer_create_with_options(simdct_synthesizer** synthesizer, simdct_mdct* const* blocks,
                                                     size_t count, const simdct_stream_options* options) {
  return Create<MdctSynthesizer>(synthesizer, "synthesizer", blocks, count, options);
}

void simdct_synthesizer_destroy(simdct_synthesizer* synthesizer) { delete synthesizer; }

simdct_status simdct_synthesizer_write_f32(simdct_synthesizer* synthesizer, const float* coefficients, size_t block,
                                           size_t overlap, int* taken) {
  return Ask<MdctSynthesizer<float>>(synthesizer, "synthesizer", taken, "taken",
                                     [&](auto& stream) { return stream.write(coefficients, block, overlap); });
}

simdct_status simdct_synthesizer_write_f64(simdct_synthesizer* synthesizer, const double* coefficients, size_t block,
                                           size_t overlap, int* taken) {
  return Ask<MdctSynthesizer<double>>(synthesizer, "synthesizer", taken, "taken",
                                      [&](auto& stream) { return stream.write(coefficients, block, overlap); });
}

simdct_status simdct_synthesizer_read_f32(simdct_synthesizer* synthesizer, float* samples, size_t capacity,
                                          size_t* given) {
  return Ask<MdctSynthesizer<float>>(synthesizer, "synthesizer", given, "given",
                                     [&](auto& stream) { return stream.read(samples, capacity); });
}

simdct_status simdct_synthesizer_read_f64(simdct_synthesizer* synthesizer, double* samples, size_t capacity,
                                          size_t* given) {
  return Ask<MdctSynthesizer<double>>(synthesizer, "synthesizer", given, "given",
                                      [&](auto& stream) { return stream.read(samples, capacity); });
}

simdct_status simdct_synthesizer_flush(simdct_synthesizer* synthesizer, uint64_t length) {
  return InAnyPrecision(synthesizer, "synthesizer", [&](auto& stream) { stream.flush(length); });
}

simdct_status simdct_synthesizer_reset(simdct_synthesizer* synthesizer) {
  return InAnyPrecision(synthesizer, "synthesizer", [](auto& stream) { stream.reset(); });
}
