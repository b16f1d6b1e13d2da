// Whole files. They are read and not mapped, since a mapped file that shrinks kills its reader with SIGBUS.
#include <fcntl.h>
#include <sys/stat.h>

#include "tzsh.h"

namespace {

using std::string;

// Opening never waits, as it would for a named pipe.
constexpr int kFlags = O_NOCTTY | O_CLOEXEC | O_NONBLOCK;

// The longest string that V8 can hold.
constexpr off_t kLongestText = (off_t{1} << 29) - 24;

// As many bytes as a regular file says that it has.
Napi::Value Read(Napi::Env env, string path) {
  const tzsh::Descriptor file(open(path.c_str(), O_RDONLY | kFlags));
  struct stat status;
  if (file.get() < 0 || fstat(file.get(), &status) < 0) return tzsh::Failure(env);
  if (!S_ISREG(status.st_mode)) return tzsh::Failure(env, ENODEV);
  if (status.st_size > kLongestText) return tzsh::Failure(env, EFBIG);
  string content(status.st_size, '\0');
  size_t done = 0;
  while (done < content.size()) {
    const ssize_t count = TEMP_FAILURE_RETRY(read(file.get(), &content[done], content.size() - done));
    if (count < 0) return tzsh::Failure(env);
    if (count == 0) content.resize(done);
    done += count;
  }
  return tzsh::To(env, content);
}

// Takes the room first and truncates last, so that a full disk leaves the file as it was. A file that cannot be opened
// is passed over, as in zsh.
int Write(string path, string content) {
  tzsh::Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | kFlags, 0666));
  struct stat status;
  if (file.get() < 0 || fstat(file.get(), &status) < 0) return 0;
  const auto size = static_cast<off_t>(content.size());
  const bool regular = S_ISREG(status.st_mode);
  if (regular && size > 0 && TEMP_FAILURE_RETRY(fallocate(file.get(), 0, 0, size)) < 0 && errno != EOPNOTSUPP) {
    const int error = errno;
    return ftruncate(file.get(), status.st_size) < 0 ? -errno : -error;
  }
  for (size_t done = 0; done < content.size();) {
    const ssize_t count = TEMP_FAILURE_RETRY(write(file.get(), &content[done], content.size() - done));
    if (count < 0) return -errno;
    done += count;
  }
  if (regular && ftruncate(file.get(), size) < 0) return -errno;
  return tzsh::Checked(close(file.release()));
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "read", Read);
  tzsh::Export(exports, "write", Write);
  return exports;
}

}  // namespace

NODE_API_MODULE(mapfile, Initialize)
