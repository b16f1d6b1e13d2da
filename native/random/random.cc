// The kernel's random pool. Nothing is buffered, so a subshell never repeats its parent's numbers.
#include <sys/random.h>

#include "tzsh.h"

namespace {

// 32 random bits.
int64_t Next() {
  uint32_t bits;
  while (getrandom(&bits, sizeof bits, 0) < 0) {
    if (errno != EINTR) return -errno;
  }
  return bits;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "next", Next);
  return exports;
}

}  // namespace

NODE_API_MODULE(random, Initialize)
