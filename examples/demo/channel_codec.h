// One channel's way through the MDCT, a quantizer, and back.

#ifndef SIMDCT_EXAMPLES_DEMO_CHANNEL_CODEC_H_
#define SIMDCT_EXAMPLES_DEMO_CHANNEL_CODEC_H_

#include <cmath>
#include <cstddef>
#include <simdct/simdct.hpp>
#include <stdexcept>
#include <vector>

namespace demo {

class ChannelCodec {
 public:
  ChannelCodec(const simdct::Mdct<float>& mdct, bool quantizes)
      : analyzer_(mdct), synthesizer_(mdct), frame_(mdct.size()), quantizes_(quantizes) {}

  // Both append the samples that are finished to `decoded`.
  void Process(const std::vector<float>& samples, std::vector<float>& decoded) {
    for (std::size_t done = 0; done < samples.size();) {
      done += analyzer_.write(samples.data() + done, samples.size() - done);
      CodeFrames(decoded);
    }
  }

  void Finish(std::vector<float>& decoded) {
    synthesizer_.flush(analyzer_.flush());
    CodeFrames(decoded);
  }

 private:
  void CodeFrames(std::vector<float>& decoded) {
    while (analyzer_.read(frame_.data())) {
      if (quantizes_) Quantize();
      if (!synthesizer_.write(frame_.data())) throw std::logic_error("the synthesizer was not drained");
      const std::size_t known = decoded.size();
      decoded.resize(known + frame_.size());
      decoded.resize(known + synthesizer_.read(decoded.data() + known, frame_.size()));
    }
  }

  // The step follows the frame's loudness, so that quiet passages get as little noise as they can hide.
  void Quantize() {
    double energy = 0;
    for (const double coefficient : frame_) energy += coefficient * coefficient;
    const auto step = static_cast<float>(std::sqrt(energy / static_cast<double>(frame_.size())) / 8);
    if (step == 0) return;
    for (float& coefficient : frame_) coefficient = step * std::rint(coefficient / step);
  }

  simdct::MdctAnalyzer<float> analyzer_;
  simdct::MdctSynthesizer<float> synthesizer_;
  std::vector<float> frame_;
  bool quantizes_;
};

}  // namespace demo

#endif
