#include <fftw3.h>

#include <cstdlib>
#include <exception>
#include <iostream>
#include <string>

extern "C" {
#include <libavutil/avutil.h>
}

#include "harness.h"
#include "ipp_peer.h"
#include "libjpeg_peer.h"

namespace {

// FFTW takes longer to measure its plans than the benchmarks take to run. So SIMDCT_WISDOM may name files that keep
// them.
void RunWithWisdom() {
  const char* stem = std::getenv("SIMDCT_WISDOM");
  const std::string floats = stem != nullptr ? stem + std::string(".float") : "";
  const std::string doubles = stem != nullptr ? stem + std::string(".double") : "";
  fftwf_import_wisdom_from_filename(floats.c_str());
  fftw_import_wisdom_from_filename(doubles.c_str());
  benchmark::RunSpecifiedBenchmarks();
  if (stem == nullptr) return;
  fftwf_export_wisdom_to_filename(floats.c_str());
  fftw_export_wisdom_to_filename(doubles.c_str());
}

}  // namespace

int main(int argc, char** argv) {
  try {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    benchmark::AddCustomContext("fftw", fftw_version);
    benchmark::AddCustomContext("ffmpeg", av_version_info());
    benchmark::AddCustomContext("ipp", simdct::bench::IppVersion());
    benchmark::AddCustomContext("libjpeg-turbo", simdct::bench::LibjpegBlocks::IsUsable()
                                                     ? SIMDCT_LIBJPEG
                                                     : "skipped, as its AVX2 code is not usable here");
    benchmark::AddCustomContext("compiler", SIMDCT_COMPILER);
    simdct::bench::RegisterTransforms();
    simdct::bench::RegisterArrays();
    simdct::bench::RegisterPeriodic();
    simdct::bench::RegisterDetours();
    simdct::bench::RegisterImages();
#ifdef SIMDCT_LIBXSMM
    simdct::bench::RegisterMatrices();
    benchmark::AddCustomContext("libxsmm", SIMDCT_LIBXSMM);
#else
    benchmark::AddCustomContext("libxsmm", "skipped, as it is not installed");
#endif
    simdct::bench::RegisterMdcts();
    simdct::bench::RegisterBanks();
    simdct::bench::RegisterEmitted();
#ifdef SIMDCT_SHIM
    simdct::bench::RegisterShim();
#endif
    RunWithWisdom();
    benchmark::Shutdown();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return 0;
}
