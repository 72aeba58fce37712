/* A command-line tool around a codec, for 48 kHz stereo. It is built twice: with its adapter, and without. */

#ifndef SIMDCT_EXAMPLES_CODECS_CODEC_TOOL_H_
#define SIMDCT_EXAMPLES_CODECS_CODEC_TOOL_H_

#include <stdio.h>

enum { kRate = 48000, kChannels = 2 };

/* Each codec defines these. Samples are interleaved floats. Both return NULL, or what went wrong. */
const char* Encode(FILE* samples, FILE* stream, int setting);
const char* Decode(FILE* stream, FILE* samples);
extern const char kSettingName[];

#endif
