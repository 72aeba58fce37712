#include "codec_tool.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char** argv) {
  const char* error = NULL;
  if (argc == 3 && strcmp(argv[1], "encode") == 0) {
    char* rest = NULL;
    const long setting = strtol(argv[2], &rest, 10);
    const int is_number = rest != argv[2] && *rest == '\0' && setting == (int)setting;
    error = is_number ? Encode(stdin, stdout, (int)setting) : "the setting must be a whole number";
  } else if (argc == 2 && strcmp(argv[1], "decode") == 0) {
    error = Decode(stdin, stdout);
  } else {
    fprintf(stderr, "usage: %s encode %s <SAMPLES >STREAM, or decode <STREAM >SAMPLES\n", argv[0], kSettingName);
    return 2;
  }
  if (error == NULL && (fflush(stdout) != 0 || ferror(stdout) || ferror(stdin))) error = "cannot read or write";
  if (error != NULL) fprintf(stderr, "%s\n", error);
  return error != NULL;
}
