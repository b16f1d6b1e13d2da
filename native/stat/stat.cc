// The status of a file, with every field exact: an inode's number can be too large for a double.
#include <sys/stat.h>

#include <algorithm>

#include "tzsh.h"

namespace {

using Fields = Napi::BigInt64Array;

// Fills `fields` in the order that modules/stat/status.ts gives, unless the call failed.
int Report(int outcome, const struct stat& status, Fields fields) {
  if (outcome < 0) return -errno;
  const auto fill = [&](auto... numbers) {
    const int64_t values[] = {static_cast<int64_t>(numbers)...};
    std::copy_n(values, std::min(std::size(values), fields.ElementLength()), fields.Data());
  };
  fill(status.st_dev, status.st_ino, status.st_mode, status.st_nlink, status.st_uid, status.st_gid, status.st_rdev,
       status.st_size, status.st_atim.tv_sec, status.st_atim.tv_nsec, status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
       status.st_ctim.tv_sec, status.st_ctim.tv_nsec, status.st_blksize, status.st_blocks);
  return 0;
}

template <int (*kCall)(const char*, struct stat*)>
int ByPath(std::string path, Fields fields) {
  struct stat status;
  return Report(kCall(path.c_str(), &status), status, fields);
}

int ByDescriptor(int fd, Fields fields) {
  struct stat status;
  return Report(fstat(fd, &status), status, fields);
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "stat", ByPath<stat>);
  tzsh::Export(exports, "lstat", ByPath<lstat>);
  tzsh::Export(exports, "fstat", ByDescriptor);
  return exports;
}

}  // namespace

NODE_API_MODULE(stat, Initialize)
