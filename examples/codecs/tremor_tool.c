/* Decodes Ogg Vorbis from the standard input to interleaved 16-bit samples, by Tremor, the decoder without floats. */

#include <stdio.h>
#include <tremor/ivorbisfile.h>

static int Fail(const char* cause) {
  fprintf(stderr, "%s\n", cause);
  return 1;
}

int main(void) {
  OggVorbis_File file;
  if (ov_open(stdin, &file, NULL, 0) != 0) return Fail("the input is not Ogg Vorbis");
  char samples[8192];
  long count = 0;
  while ((count = ov_read(&file, samples, sizeof samples, NULL)) > 0) fwrite(samples, 1, (size_t)count, stdout);
  ov_clear(&file);
  if (count < 0) return Fail("the stream is damaged");
  return fflush(stdout) != 0 || ferror(stdout) ? Fail("the samples could not be written") : 0;
}
