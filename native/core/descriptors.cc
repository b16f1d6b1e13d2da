// Opening, copying, writing and watching descriptors.
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>

#include "core.h"

namespace tzsh {
namespace {

// Descriptors below this belong to the script.
constexpr int kFirstShellDescriptor = 10;

std::vector<bool> reserved;

int CopyAbove(int fd, int minimum, bool close_on_exec) {
  const int copy = fcntl(Visible(fd), close_on_exec ? F_DUPFD_CLOEXEC : F_DUPFD, minimum);
  // A minimum that is past the limit on descriptors counts as an invalid argument.
  return copy < 0 && errno == EINVAL && minimum >= 0 ? Fail(EMFILE) : Noted(copy);
}

// Takes over a close-on-exec descriptor, and returns it clear of the script's.
int MoveClear(int fd) {
  if (fd < 0 || fd >= kFirstShellDescriptor) return Noted(fd);
  const Descriptor original(fd);
  return CopyAbove(fd, kFirstShellDescriptor, true);
}

int Open(const std::string& path, Napi::Object wanted) {
  constexpr std::pair<const char*, int> kFlags[] = {
      {"append", O_APPEND},       {"create", O_CREAT},         {"exclusive", O_EXCL},    {"truncate", O_TRUNC},
      {"closeOnExec", O_CLOEXEC}, {"nonBlocking", O_NONBLOCK}, {"noFollow", O_NOFOLLOW}, {"directory", O_DIRECTORY},
  };
  int flags = O_NOCTTY;
  for (const auto& [name, flag] : kFlags) {
    if (Field<bool>(wanted, name)) flags |= flag;
  }
  if ((flags & O_APPEND) || Field<bool>(wanted, "write")) flags |= Field<bool>(wanted, "read") ? O_RDWR : O_WRONLY;
  const mode_t mode = flags & O_CREAT ? Field<std::optional<mode_t>>(wanted, "mode").value_or(0666) : 0;
  return Noted(open(path.c_str(), flags, mode));
}

int SetCloseOnExec(int fd, bool close_on_exec) { return Noted(fcntl(Visible(fd), F_SETFD, close_on_exec ? FD_CLOEXEC : 0)); }

int Dup2(int from, int to) {
  if (from != to) return Noted(dup2(Visible(from), Visible(to)));
  const int status = SetCloseOnExec(to, false);
  return status < 0 ? status : to;
}

int Pipe() {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) return Fail();
  Descriptor reader(MoveClear(ends[0]));
  Descriptor writer(MoveClear(ends[1]));
  if (reader.get() < 0 || writer.get() < 0) return std::min(reader.get(), writer.get());
  results[0] = reader.release();
  results[1] = writer.release();
  return 0;
}

// Gives how much was written, which is all unless `must_stop` says so after a write that was cut short.
ssize_t WriteUntil(int fd, const std::string& data, bool (*must_stop)()) {
  size_t done = 0;
  while (done < data.size() && !(must_stop() && WouldDelaySignal(Visible(fd), POLLOUT))) {
    const ssize_t count = write(Visible(fd), data.data() + done, data.size() - done);
    if (count >= 0) {
      done += count;
    } else if (errno == EAGAIN) {
      pollfd request = {fd, POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      return Fail();
    }
    if (done < data.size() && must_stop()) break;
  }
  return static_cast<ssize_t>(done);
}

ssize_t Write(int fd, const std::string& data) {
  const ssize_t count = WriteUntil(fd, data, [] { return SignalPending(SIGINT); });
  ContinueRoute();
  return count >= 0 && static_cast<size_t>(count) < data.size() ? Fail(EINTR) : count;
}

int MemoryFile(const std::string& content) {
  Descriptor file(MoveClear(memfd_create("tzsh", MFD_CLOEXEC)));
  if (file.get() < 0) return file.get();
  if (const ssize_t written = Write(file.get(), content); written < 0) return static_cast<int>(written);
  if (lseek(file.get(), 0, SEEK_SET) < 0) return Fail();
  return file.release();
}

Napi::Value TemporaryFile(Napi::Env env, const std::string& prefix) {
  std::string path = prefix + "XXXXXX";
  const int created = mkostemp(path.data(), O_CLOEXEC);
  if (created < 0) return Fail(env);
  const int fd = MoveClear(created);
  if (fd >= 0) return Record(env).With("fd", fd).With("path", path);
  unlink(path.c_str());
  return To(env, fd);
}

// ppoll that goes on through signals which the shell has not asked to catch.
int PollUntilSignal(std::vector<pollfd>& requests, double milliseconds) {
  using namespace std::chrono;
  constexpr double kLongest = 1e12;
  // With no wait, there is no signal to miss.
  if (const int ready = milliseconds == 0 ? poll(requests.data(), requests.size(), 0) : -1; ready >= 0) return ready;
  const auto now = [&] { return milliseconds > 0 ? steady_clock::now() : steady_clock::time_point(); };
  const auto deadline = now() + microseconds(static_cast<int64_t>(std::clamp(milliseconds, 0.0, kLongest) * 1000));
  const SignalsHeld held;
  while (true) {
    const int64_t left = SignalPending() ? 0 : std::max<int64_t>(nanoseconds(deadline - now()).count(), 0);
    const timespec timeout = {left / 1'000'000'000, left % 1'000'000'000};
    const bool endless = milliseconds < 0 && !SignalPending();
    const int ready = ppoll(requests.data(), requests.size(), endless ? nullptr : &timeout, &held.previous());
    if (ready > 0 || (ready < 0 && errno != EINTR)) return Noted(ready);
    if (SignalPending() && milliseconds != 0) return Fail(EINTR);
    if (ready == 0) return 0;
  }
}

// poll skips a negative descriptor, so a reserved one is swapped for one that cannot be open.
int Pollable(int fd) { return Visible(fd) == fd ? fd : INT32_MAX; }

int WaitForInput(int fd, double milliseconds) {
  std::vector<pollfd> requests = {{Pollable(fd), POLLIN, 0}};
  return PollUntilSignal(requests, milliseconds);
}

// `uses` has an `r` or a `w` for each descriptor, and the answer a byte of poll's bits. Objects take longer than the call.
Napi::Value Poll(Napi::Env env, const std::vector<int>& descriptors, const std::string& uses, double milliseconds) {
  static_assert(POLLERR == 8 && POLLHUP == 16 && POLLNVAL == 32, "core/sys/descriptors.ts has these");
  std::vector<pollfd> requests;
  for (const int fd : descriptors) requests.push_back({Pollable(fd), uses[requests.size()] == 'w' ? short{POLLOUT} : short{POLLIN}, 0});
  const int status = PollUntilSignal(requests, milliseconds);
  if (status < 0) return To(env, status);
  std::string answers;
  for (const pollfd& request : requests) answers += static_cast<char>(request.revents);
  return To(env, answers);
}

Napi::Value AccessMode(Napi::Env env, int fd) {
  const int flags = fcntl(Visible(fd), F_GETFL);
  if (flags < 0) return Fail(env);
  return Record(env)
      .With("read", (flags & O_ACCMODE) != O_WRONLY)
      .With("write", (flags & O_ACCMODE) != O_RDONLY)
      .With("nonBlocking", (flags & O_NONBLOCK) != 0);
}

int SetNonBlocking(int fd, bool non_blocking) {
  const int flags = fcntl(Visible(fd), F_GETFL);
  if (flags < 0) return Fail();
  const int wanted = non_blocking ? flags | O_NONBLOCK : flags & ~O_NONBLOCK;
  return wanted == flags ? 0 : Noted(fcntl(fd, F_SETFL, wanted));
}

}  // namespace

void Reserve(int fd) {
  if (reserved.size() <= static_cast<size_t>(fd)) reserved.resize(fd + 1);
  reserved[fd] = true;
}

void Unreserve(int fd) { reserved[fd] = false; }

int Visible(int fd) { return static_cast<size_t>(fd) < reserved.size() && reserved[fd] ? -1 : fd; }

void ExportDescriptors(Napi::Object exports) {
  Export(exports, "open", Open);
  Export(exports, "close", +[](int fd) { return Noted(close(Visible(fd))); });
  Export(exports, "dup2", Dup2);
  Export(exports, "dupAbove", CopyAbove);
  Export(exports, "pipe", Pipe);
  Export(exports, "memfd", MemoryFile);
  Export(exports, "temporaryFile", TemporaryFile);
  Export(exports, "write", Write);
  Export(exports, "writeUntilSignal", +[](int fd, const std::string& data) { return WriteUntil(fd, data, UrgentSignalPending); });
  Export(exports, "seek", +[](int fd, off_t offset, int origin) { return Noted(lseek(Visible(fd), offset, origin)); });
  Export(exports, "poll", Poll);
  Export(exports, "waitForInput", WaitForInput);
  Export(exports, "closeOnExec", +[](int fd) { return Checked(fcntl(Visible(fd), F_GETFD)); });
  Export(exports, "setCloseOnExec", SetCloseOnExec);
  Export(exports, "accessMode", AccessMode);
  Export(exports, "setNonBlocking", SetNonBlocking);
}

}  // namespace tzsh
