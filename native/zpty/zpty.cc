// Pseudo-terminals.
#include <fcntl.h>
#include <sys/ioctl.h>

#include <climits>
#include <cstdlib>

#include "tzsh.h"

namespace {

using tzsh::Checked;

// Both sides of a new terminal, each close-on-exec.
Napi::Value Open(Napi::Env env) {
  constexpr int kFlags = O_RDWR | O_NOCTTY | O_CLOEXEC;
  tzsh::Descriptor master(posix_openpt(kFlags));
  if (master.get() < 0 || grantpt(master.get()) < 0 || unlockpt(master.get()) < 0) return tzsh::Failure(env);
  char path[PATH_MAX];
  if (const int error = ptsname_r(master.get(), path, sizeof path)) return tzsh::Failure(env, error);
  const int slave = open(path, kFlags);
  if (slave < 0) return tzsh::Failure(env);
  return tzsh::Record(env).With("master", master.release()).With("slave", slave).With("path", path);
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "open", Open);
  tzsh::Export(exports, "control", +[](int slave) { return Checked(ioctl(slave, TIOCSCTTY, 0)); });
  tzsh::Export(exports, "write", +[](int fd, std::string data) { return Checked(write(fd, data.data(), data.size())); });
  return exports;
}

}  // namespace

NODE_API_MODULE(zpty, Initialize)
