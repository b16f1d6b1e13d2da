#include <sys/stat.h>

#include "tzsh.h"

namespace {

int64_t FileSize(std::string path) {
  struct stat status;
  return stat(path.c_str(), &status) < 0 ? -errno : status.st_size;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "fileSize", FileSize);
  return exports;
}

}  // namespace

NODE_API_MODULE(addon, Initialize)
