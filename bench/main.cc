#include <fftw3.h>

#include <exception>
#include <iostream>

extern "C" {
#include <libavutil/avutil.h>
}

#include "harness.h"
#include "ipp_peer.h"
#include "libjpeg_peer.h"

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
    simdct::bench::RegisterImages();
    simdct::bench::RegisterMdcts();
    simdct::bench::RegisterEmitted();
#ifdef SIMDCT_SHIM
    simdct::bench::RegisterShim();
#endif
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
  return 0;
}
