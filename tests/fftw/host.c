/* A program without FFTW that opens plugins. Its arguments are commands:
 *   local FILE, global FILE   opens a plugin
 *   call NAME COUNT           calls that function of each open plugin in turn, COUNT times over
 *   close                     closes them all, and tells whether they are gone */

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void* Found(void* result) {
  if (result != NULL) return result;
  fprintf(stderr, "%s\n", dlerror());
  exit(1);
}

/* FFTW's workers outlive its cleanup_threads by a moment, and would crash if their code went. */
static void AwaitOtherThreads(void) {
  struct stat tasks;
  for (int turn = 0; turn < 5000 && stat("/proc/self/task", &tasks) == 0 && tasks.st_nlink > 3; ++turn) usleep(1000);
}

int main(int argc, char** argv) {
  void* plugins[4];
  const char* paths[4];
  int count = 0;
  for (int i = 1; i < argc; ++i) {
    if (strcmp(argv[i], "close") == 0) {
      AwaitOtherThreads();
      for (; count > 0; --count) {
        dlclose(plugins[count - 1]);
        printf("closed %d\n", dlopen(paths[count - 1], RTLD_LAZY | RTLD_NOLOAD) == NULL);
      }
    } else if (strcmp(argv[i], "call") == 0) {
      for (long turn = 0; turn < count * strtol(argv[i + 2], NULL, 10); ++turn)
        ((void (*)(void))Found(dlsym(plugins[turn % count], argv[i + 1])))();
      i += 2;
    } else {
      const int scope = strcmp(argv[i], "global") == 0 ? RTLD_GLOBAL : RTLD_LOCAL;
      paths[count] = argv[++i];
      plugins[count] = Found(dlopen(paths[count], RTLD_NOW | scope));
      ++count;
    }
  }
  return 0;
}
