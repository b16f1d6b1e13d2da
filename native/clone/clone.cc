// Taking a terminal for a new session.
#include <sys/ioctl.h>

#include "tzsh.h"

namespace {

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "control", +[](int terminal) { return tzsh::Checked(ioctl(terminal, TIOCSCTTY, 0)); });
  return exports;
}

}  // namespace

NODE_API_MODULE(clone, Initialize)
