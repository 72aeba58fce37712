// What libsndfile decodes. It reads only one stream and trusts its header, so it is shown only an excerpt of the file.

#ifndef SIMDCT_EXAMPLES_DEMO_SNDFILE_PART_H_
#define SIMDCT_EXAMPLES_DEMO_SNDFILE_PART_H_

#include <sndfile.h>

#include <exception>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "part.h"

namespace demo {

struct Excerpt {
  Offset start, end;
  std::map<Offset, std::string> corrections = {};  // bytes to show in place of those of the file
};

class SndfilePart : public Part {
 public:
  // `raw` describes samples that have no header.
  SndfilePart(const InputFile& file, Excerpt excerpt, SF_INFO raw = {});
  // All of a file of a rarer format, which may be known only by its name.
  explicit SndfilePart(const InputFile& file);
  SndfilePart(const SndfilePart&) = delete;
  SndfilePart& operator=(const SndfilePart&) = delete;

  std::vector<float> Read() override;
  // Whether libsndfile knows the format that a file starts with, even if it cannot read that file.
  static bool Recognises(const InputFile& file);

  const SF_INFO& info() const { return info_; }
  bool is_byte_swapped() const { return sf_command(sound_.get(), SFC_RAW_DATA_NEEDS_ENDSWAP, nullptr, 0) != 0; }

 protected:
  static constexpr sf_count_t kFrames = 4096;  // of one Read

  SNDFILE* sound() const { return sound_.get(); }
  // Takes the count that a read of libsndfile's returned, and gives the number of its samples.
  std::size_t Checked(sf_count_t frames);

 private:
  SNDFILE* OpenExcerpt();
  sf_count_t ReadBytes(char* to, sf_count_t count) noexcept;
  void Adopt(SNDFILE* sound);

  const InputFile& file_;
  Excerpt excerpt_;
  SF_INFO info_{};
  Offset position_ = 0;  // in the excerpt
  sf_count_t frames_ = 0;
  std::exception_ptr failure_;  // which cannot pass through libsndfile
  std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> sound_{nullptr, sf_close};
};

}  // namespace demo

#endif
