// Where the demo's samples come from.

#ifndef SIMDCT_EXAMPLES_DEMO_SOURCE_H_
#define SIMDCT_EXAMPLES_DEMO_SOURCE_H_

#include <optional>
#include <string>
#include <vector>

#include "parts.h"

namespace demo {

// An audio file, or with an empty path two seconds of a sweep. Errors are std::runtime_error.
class Source {
 public:
  // Decodes a file once in advance, since no header can be trusted with the length and the depth of all of it.
  explicit Source(const std::string& path);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  // As Part::Read.
  std::vector<float> Read();
  const Form& form() const { return form_; }
  Offset frames() const { return frames_; }
  // As Parts::warnings.
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  std::optional<InputFile> file_;
  std::optional<Parts> parts_;
  Form form_{48000, 1, 16, {}};
  Offset frames_ = 96000;
  Offset swept_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace demo

#endif
