// All the parts of a file in turn. Every byte is decoded, is known to be no audio, or is named in a warning.

#ifndef SIMDCT_EXAMPLES_DEMO_PARTS_H_
#define SIMDCT_EXAMPLES_DEMO_PARTS_H_

#include <memory>
#include <string>
#include <vector>

#include "part.h"

namespace demo {

// Errors are std::runtime_error.
class Parts {
 public:
  explicit Parts(const InputFile& file);

  // For InputFile. Throws if no audio starts so.
  static void CheckStart(const InputFile& file);

  // As Part::Read.
  std::vector<float> Read();
  // With the depth that holds all that has been read.
  const Form& form() const { return form_; }
  // Once all is read: what is missing or was left out. Each is to follow the file's name.
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  enum class Codec { mpeg, ogg, other };

  bool OpenAt(Offset at);
  bool OpenNextMpeg(Offset from);
  void OpenNext();
  bool Joins(const Form& next);
  void Warn(const std::string& warning);
  void Finish();

  const InputFile& file_;
  Offset last_tags_;
  std::unique_ptr<Part> part_;  // null at the end
  Codec codec_ = Codec::other;
  Form form_;
  Offset frames_ = 0, unknown_bytes_ = 0, last_container_bytes_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace demo

#endif
