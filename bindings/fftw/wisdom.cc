// Wisdom is FFTW's, if the process has it. If not, what was imported is exported again as it was, so that a program
// which loads and saves a file of wisdom loses none.

#include <cstring>
#include <string>

#include "planner_state.h"

namespace simdct::fftw::SIMDCT_PRECISION {
namespace {

constexpr const char* kNoWisdom = "(simdct needs no wisdom)\n";

// Wisdom is one expression in parentheses. Nothing after it is read. Empty if there is none.
std::string ReadExpression(int (*read)(void*), void* context) {
  std::string text;
  for (int depth = 0, letter = 0; (letter = read(context)) > 0;) {
    if (depth == 0 && letter != '(') {
      if (letter > ' ') break;
      continue;
    }
    text += static_cast<char>(letter);
    depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
    if (depth == 0) return text + "\n";
  }
  return "";
}

// The first line names a build of FFTW, and each line up to the last is one plan's. As in FFTW, the wisdom of one
// build adds up, and another's is refused.
bool Keep(const std::string& text) {
  const LockedState state;
  std::string& kept = state->kept_wisdom;
  const std::size_t header = text.find('\n') + 1;
  if (kept.empty()) kept = text;
  if (kept.compare(0, header, text, 0, header) != 0) return false;
  for (std::size_t start = header, end = 0; (end = text.find('\n', start) + 1) < text.size() && end != 0; start = end) {
    const std::string line = text.substr(start, end - start);
    if (kept.find(line) == std::string::npos) kept.insert(header, line);
  }
  return state->is_fftw_behind = true;
}

bool Import(const std::string& text) {
  if (text != kNoWisdom) {
    if (text.rfind("(fftw-", 0) != 0) return false;
    auto* real = SIMDCT_REAL(import_wisdom_from_string);
    if (real != nullptr && real(text.c_str()) == 0) return false;
    if (real == nullptr && !Keep(text)) return false;
  }
  LockedState()->has_imported = true;
  return true;
}

}  // namespace

void FFTW(forget_wisdom)() {
  if (auto* real = SIMDCT_REAL(forget_wisdom)) real();
  const LockedState state;
  state->planned.clear();
  state->has_imported = false;
  state->kept_wisdom.clear();
}

char* FFTW(export_wisdom_to_string)() {
  return OrElse<char*>(nullptr, [] {
    const std::string kept = LockedState()->kept_wisdom;
    auto* real = SIMDCT_REAL(export_wisdom_to_string);
    if (real == nullptr) return strdup(kept.empty() ? kNoWisdom : kept.c_str());
    UpdateFftw();
    return real();
  });
}

void FFTW(export_wisdom)(void (*write)(char, void*), void* context) {
  char* text = FFTW(export_wisdom_to_string)();
  for (const char* letter = text; letter != nullptr && *letter != '\0'; ++letter) write(*letter, context);
  FFTW(free)(text);
}

void FFTW(export_wisdom_to_file)(std::FILE* file) {
  FFTW(export_wisdom)([](char letter, void* to) { std::fputc(letter, static_cast<std::FILE*>(to)); }, file);
}

int FFTW(export_wisdom_to_filename)(const char* path) {
  char* text = FFTW(export_wisdom_to_string)();
  std::FILE* file = text != nullptr ? std::fopen(path, "w") : nullptr;
  const bool is_written = file != nullptr && std::fputs(text, file) >= 0;
  FFTW(free)(text);
  return file != nullptr && std::fclose(file) == 0 && is_written ? 1 : 0;
}

int FFTW(import_wisdom)(int (*read)(void*), void* context) {
  return OrElse(0, [&] { return Import(ReadExpression(read, context)) ? 1 : 0; });
}

int FFTW(import_wisdom_from_string)(const char* text) {
  return FFTW(import_wisdom)(
      [](void* next) -> int { return static_cast<unsigned char>(*(*static_cast<const char**>(next))++); }, &text);
}

int FFTW(import_wisdom_from_file)(std::FILE* file) {
  return FFTW(import_wisdom)([](void* from) { return std::fgetc(static_cast<std::FILE*>(from)); }, file);
}

int FFTW(import_wisdom_from_filename)(const char* path) {
  std::FILE* file = std::fopen(path, "r");
  if (file == nullptr) return 0;
  const int imported = FFTW(import_wisdom_from_file)(file);
  std::fclose(file);
  return imported;
}

int FFTW(import_system_wisdom)() {
  return FFTW(import_wisdom_from_filename)(sizeof(Real) == sizeof(float) ? "/etc/fftw/wisdomf" : "/etc/fftw/wisdom");
}

}  // namespace simdct::fftw::SIMDCT_PRECISION
