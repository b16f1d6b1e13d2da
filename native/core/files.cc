// Calls on files and directories.
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/stat.h>

#include <cstdio>
#include <cstdlib>
#include <memory>

#include "core.h"

namespace tzsh {
namespace {

using Path = const std::string&;

template <typename... Numbers>
void Report(Numbers... numbers) {
  double* next = results;
  ((*next++ = static_cast<double>(numbers)), ...);
}

template <typename Call>
int ReportStatus(Call call) {
  struct stat status;
  if (TEMP_FAILURE_RETRY(call(&status)) < 0) return Fail();
  Report(status.st_mode, status.st_dev, status.st_ino, status.st_nlink, status.st_uid, status.st_gid, status.st_rdev,
         status.st_size, status.st_blksize, status.st_blocks, status.st_atim.tv_sec, status.st_atim.tv_nsec,
         status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec, uint64_t{status.st_ino} >> 32,
         status.st_ino & UINT32_MAX);
  return 0;
}

// The names joined by slashes, and a byte for each type: two strings cross far faster than many.
Napi::Value ReadDirectory(Napi::Env env, Path path) {
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(opendir(path.c_str()), closedir);
  if (!directory) return Fail(env);
  std::string names, types;
  // Only errno tells a failure from the end.
  while (const dirent* entry = (errno = 0, readdir(directory.get()))) {
    const std::string_view name = entry->d_name;
    if (name == "." || name == "..") continue;
    if (!types.empty()) names += '/';
    names += name;
    types += static_cast<char>(entry->d_type);
  }
  if (errno != 0) return Fail(env);
  return To(env, std::vector<std::string_view>{names, types});
}

Napi::Value ReadLink(Napi::Env env, Path path) {
  char target[PATH_MAX];
  const ssize_t length = readlink(path.c_str(), target, sizeof target);
  return length < 0 ? Fail(env) : To(env, std::string_view(target, length));
}

// Takes over a string from malloc, which is null after a failure.
Napi::Value Allocated(Napi::Env env, char* text) {
  const std::unique_ptr<char, void (*)(void*)> owned(text, free);
  return text ? To(env, text) : Fail(env);
}

// Changes to `path` under `base`, in pieces that the kernel will take.
int ChangeDirectoryFrom(int base, std::string_view path) {
  const size_t cut = path.size() < PATH_MAX ? path.size() : path.rfind('/', PATH_MAX - 1);
  if (cut == 0 || cut == std::string_view::npos) return Fail(ENAMETOOLONG);
  const Descriptor step(openat(base, std::string(path.substr(0, cut)).c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
  if (step.get() < 0) return Fail();
  const size_t rest = path.find_first_not_of('/', cut);
  return rest == std::string_view::npos ? Noted(fchdir(step.get())) : ChangeDirectoryFrom(step.get(), path.substr(rest));
}

int ChangeDirectory(Path path) { return path.size() < PATH_MAX ? Noted(chdir(path.c_str())) : ChangeDirectoryFrom(AT_FDCWD, path); }

mode_t Umask(std::optional<mode_t> mask) {
  const mode_t previous = umask(mask.value_or(0777));
  if (!mask) umask(previous);
  return previous;
}

int Chmod(Napi::Value file, mode_t mode) {
  return Noted(file.IsNumber() ? fchmod(Visible(From<int>(file)), mode) : chmod(From<std::string>(file).c_str(), mode));
}

int Chown(Napi::Value file, uid_t uid, gid_t gid) {
  return Noted(file.IsNumber() ? fchown(Visible(From<int>(file)), uid, gid) : chown(From<std::string>(file).c_str(), uid, gid));
}

int Lock(int fd, const std::string& kind, Napi::Object settings) {
  struct flock region = {};
  region.l_type = kind == "read" ? F_RDLCK : kind == "write" ? F_WRLCK : F_UNLCK;
  region.l_whence = SEEK_SET;
  if (fcntl(Visible(fd), Field<bool>(settings, "wait") ? F_SETLKW : F_SETLK, &region) == 0) return 0;
  return Fail(errno == EACCES ? EAGAIN : errno);
}

}  // namespace

void ExportFiles(Napi::Object exports) {
  Export(exports, "stat", +[](Path path) { return ReportStatus([&](struct stat* into) { return stat(path.c_str(), into); }); });
  Export(exports, "lstat", +[](Path path) { return ReportStatus([&](struct stat* into) { return lstat(path.c_str(), into); }); });
  Export(exports, "fstat", +[](int fd) { return ReportStatus([&](struct stat* into) { return fstat(Visible(fd), into); }); });
  Export(exports, "access", +[](Path path, int mode) { return Noted(access(path.c_str(), mode)); });
  Export(exports, "readDirectory", ReadDirectory);
  Export(exports, "readlink", ReadLink);
  Export(exports, "realpath", +[](Napi::Env env, Path path) { return Allocated(env, realpath(path.c_str(), nullptr)); });
  Export(exports, "getcwd", +[](Napi::Env env) { return Allocated(env, getcwd(nullptr, 0)); });
  Export(exports, "chdir", ChangeDirectory);
  Export(exports, "fchdir", +[](int fd) { return Noted(fchdir(Visible(fd))); });
  Export(exports, "umask", Umask);
  Export(exports, "unlink", +[](Path path) { return Noted(unlink(path.c_str())); });
  Export(exports, "rename", +[](Path from, Path to) { return Noted(rename(from.c_str(), to.c_str())); });
  Export(exports, "link", +[](Path target, Path path) { return Noted(link(target.c_str(), path.c_str())); });
  Export(exports, "symlink", +[](Path target, Path path) { return Noted(symlink(target.c_str(), path.c_str())); });
  Export(exports, "mkdir", +[](Path path, mode_t mode) { return Noted(mkdir(path.c_str(), mode)); });
  Export(exports, "rmdir", +[](Path path) { return Noted(rmdir(path.c_str())); });
  Export(exports, "mkfifo", +[](Path path, mode_t mode) { return Noted(mkfifo(path.c_str(), mode)); });
  Export(exports, "truncate", +[](int fd, off_t length) { return Noted(TEMP_FAILURE_RETRY(ftruncate(Visible(fd), length))); });
  Export(exports, "fsync", +[](int fd) { return Noted(TEMP_FAILURE_RETRY(fsync(Visible(fd)))); });
  Export(exports, "chmod", Chmod);
  Export(exports, "chown", Chown);
  Export(exports, "lock", Lock);
}

}  // namespace tzsh
