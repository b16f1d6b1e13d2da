// The calls of zsh/system that the shell itself has no need of.
#include <fcntl.h>

#include <algorithm>
#include <cstring>

#include "tzsh.h"

namespace {

using std::string;
using tzsh::Checked;

tzsh::Record OpenFlags(Napi::Env env) {
  return tzsh::Record(env)
      .With("write", O_WRONLY)
      .With("readWrite", O_RDWR)
      .With("append", O_APPEND)
      .With("create", O_CREAT)
      .With("exclusive", O_EXCL)
      .With("noAccessTime", O_NOATIME)
      .With("noFollow", O_NOFOLLOW)
      .With("nonBlocking", O_NONBLOCK)
      .With("sync", O_SYNC)
      .With("truncate", O_TRUNC);
}

// The names of the errors from 1 to the last that has one, with an empty name for a gap.
std::vector<string> ErrorNames() {
  constexpr int kHighest = 4095;
  std::vector<string> names;
  for (int number = 1; number <= kHighest; number++) {
    const char* name = strerrorname_np(number);
    if (!name) continue;
    names.resize(number);
    names.back() = name;
  }
  return names;
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("openFlags", OpenFlags(env));
  tzsh::Export(exports, "open", +[](string path, int flags, mode_t mode) {
    return Checked(open(path.c_str(), flags | O_NOCTTY | O_CLOEXEC, mode));
  });
  tzsh::Export(exports, "write", +[](int fd, string data) { return Checked(write(fd, data.data(), data.size())); });
  tzsh::Export(exports, "errorNames", ErrorNames);
  return exports;
}

}  // namespace

NODE_API_MODULE(system, Initialize)
