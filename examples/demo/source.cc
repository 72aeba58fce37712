#include "source.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace demo {

Source::Source(const std::string& path) {
  if (path.empty()) return;
  const InputFile& file = file_.emplace(path, Parts::CheckStart);
  Parts survey(file);
  frames_ = 0;
  for (std::vector<float> samples; !(samples = survey.Read()).empty();) {
    if (!std::all_of(samples.begin(), samples.end(), [](float sample) { return std::isfinite(sample); }))
      throw std::runtime_error(path + " has a sample that is not a finite number");
    frames_ += static_cast<Offset>(samples.size()) / survey.form().channels;
  }
  form_ = survey.form();
  warnings_ = survey.warnings();
  parts_.emplace(file);
}

std::vector<float> Source::Read() {
  if (parts_) return parts_->Read();
  std::vector<float> samples;
  for (; samples.size() < 4096 && swept_ < frames_; ++swept_) {
    const double seconds = static_cast<double>(swept_) / form_.rate;
    samples.push_back(static_cast<float>(0.5 * std::sin(600 * std::exp(1.5 * seconds))));
  }
  return samples;
}

}  // namespace demo
