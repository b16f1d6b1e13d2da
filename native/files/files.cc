// Calls on a name within an open directory, so that a walk of a tree cannot be led out of it.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <memory>

#include "tzsh.h"

namespace {

using std::string;
using tzsh::Checked;

int OpenDirectory(int at, string name) {
  return Checked(openat(at, name.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC | O_NOFOLLOW));
}

Napi::Value List(Napi::Env env, int at) {
  tzsh::Descriptor fd(openat(at, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (fd.get() < 0) return tzsh::Failure(env);
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(fdopendir(fd.get()), closedir);
  if (!directory) return tzsh::Failure(env);
  fd.release();
  std::vector<string> names;
  // Only errno tells a failure from the end.
  while (const dirent* entry = (errno = 0, readdir(directory.get()))) names.emplace_back(entry->d_name);
  return errno != 0 ? tzsh::Failure(env) : tzsh::To(env, names);
}

int Mode(int at, string name) {
  struct stat status;
  return fstatat(at, name.c_str(), &status, AT_SYMLINK_NOFOLLOW) < 0 ? -errno : static_cast<int>(status.st_mode);
}

int ChangeMode(int at, string name, int mode, bool follow) {
  return Checked(fchmodat(at, name.c_str(), mode, follow ? 0 : AT_SYMLINK_NOFOLLOW));
}

int ChangeOwner(int at, string name, uid_t uid, gid_t gid, bool follow) {
  return Checked(fchownat(at, name.c_str(), uid, gid, follow ? 0 : AT_SYMLINK_NOFOLLOW));
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("workingDirectory", tzsh::To(env, AT_FDCWD));
  tzsh::Export(exports, "openDirectory", OpenDirectory);
  tzsh::Export(exports, "list", List);
  tzsh::Export(exports, "mode", Mode);
  tzsh::Export(exports, "changeMode", ChangeMode);
  tzsh::Export(exports, "changeOwner", ChangeOwner);
  tzsh::Export(exports, "isWritable", +[](int at, string name) { return faccessat(at, name.c_str(), W_OK, 0) == 0; });
  tzsh::Export(exports, "unlink", +[](int at, string name) { return Checked(unlinkat(at, name.c_str(), 0)); });
  tzsh::Export(exports, "rmdir", +[](int at, string name) { return Checked(unlinkat(at, name.c_str(), AT_REMOVEDIR)); });
  tzsh::Export(exports, "sync", +[] { sync(); });
  return exports;
}

}  // namespace

NODE_API_MODULE(files, Initialize)
