/* Runs calls.c with no C library, so that code for a microcontroller can run under qemu's user mode. */

#include "calls.c"

#ifdef __arm__
enum { kExit = 1, kRead = 3, kWrite = 4 };
#define REGISTER(index) __asm__("r" #index)
#define TRAP "svc 0"
#else
enum { kExit = 93, kRead = 63, kWrite = 64 };
#define REGISTER(index) __asm__("a" #index)
#define TRAP "ecall"
#endif

static long Ask(long request, long file, char* bytes, long count) {
  register long first REGISTER(0) = file;
  register char* second REGISTER(1) = bytes;
  register long third REGISTER(2) = count;
  register long number REGISTER(7) = request;
  __asm__ volatile(TRAP : "+r"(first) : "r"(second), "r"(third), "r"(number) : "memory");
  return first;
}

static void Move(long request, long file, char* bytes) {
  for (long done = 0, moved = 0; done < (long)sizeof m; done += moved) {
    moved = Ask(request, file, bytes + done, (long)sizeof m - done);
    if (moved <= 0) Ask(kExit, 1, 0, 0);
  }
}

void _start(void);
void _start(void) {
  Move(kRead, 0, (char*)m);
  Move(kWrite, 1, (char*)run(1));
  Ask(kExit, 0, 0, 0);
}
