// Reading blocks, whole inputs, and lines that must not be read past.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstring>
#include <memory>

#include "../launcher/handover.h"
#include "core.h"

namespace tzsh {
namespace {

// The longest string that V8 can hold.
constexpr size_t kLongestText = (size_t{1} << 29) - 24;
constexpr size_t kLongestLine = size_t{1} << 27;
constexpr size_t kFirstLineBlock = 256;

char block[1 << 16];

// A private pipe, into which another pipe's content is copied to be looked at without being consumed.
int peek_pipe[2] = {-1, -1};

bool OpenPeekPipe() {
  if (peek_pipe[0] >= 0) return true;
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) return false;
  const Descriptor low_reader(ends[0]), low_writer(ends[1]);
  Descriptor reader(fcntl(ends[0], F_DUPFD_CLOEXEC, kNodeDescriptorBase));
  Descriptor writer(fcntl(ends[1], F_DUPFD_CLOEXEC, kNodeDescriptorBase));
  if (reader.get() < 0 || writer.get() < 0) return false;
  Reserve(peek_pipe[0] = reader.release());
  Reserve(peek_pipe[1] = writer.release());
  return true;
}

// Reads into `block`, and waits even if someone has made the descriptor non-blocking.
ssize_t ReadBlock(int fd, size_t limit) {
  while (true) {
    const ssize_t count = read(fd, block, limit);
    if (count >= 0 || errno != EAGAIN) return count;
    pollfd request = {fd, POLLIN, 0};
    if (poll(&request, 1, -1) < 0 && SignalPending()) return -1;
  }
}

Napi::Value Read(Napi::Env env, int fd, size_t wanted) {
  if (WouldDelaySignal(Visible(fd), POLLIN)) return Fail(env, EINTR);
  const size_t limit = std::min(wanted, kLongestText);
  const std::unique_ptr<char[]> large(limit > sizeof block ? new (std::nothrow) char[limit] : nullptr);
  char* buffer = large ? large.get() : block;
  const ssize_t count = read(Visible(fd), buffer, large ? limit : std::min(limit, sizeof block));
  return count < 0 ? Fail(env) : To(env, std::string_view(buffer, count));
}

bool HasTooMuchLeft(int fd) {
  struct stat status;
  return fstat(fd, &status) == 0 && S_ISREG(status.st_mode) && status.st_size - lseek(fd, 0, SEEK_CUR) > off_t{kLongestText};
}

// Appends the input. Returns 0 at its end, or an error.
int CollectAll(int fd, bool heeds_signals, std::string& content) {
  while (content.size() <= kLongestText) {
    if (heeds_signals && WouldDelaySignal(fd, POLLIN)) return -EINTR;
    const ssize_t count = ReadBlock(fd, sizeof block);
    if (count == 0 || (count < 0 && errno != EINTR)) return static_cast<int>(Noted(count));
    if (count == sizeof block && content.empty() && HasTooMuchLeft(fd)) break;
    if (count > 0) content.append(block, count);
    if (heeds_signals && count < 0 && UrgentSignalPending()) return -EINTR;
  }
  content.clear();
  return Fail(ENOMEM);
}

std::string ReadAll(int fd, bool heeds_signals) {
  std::string content;
  results[0] = CollectAll(Visible(fd), heeds_signals, content);
  return content;
}

// How many of the first `count` bytes of `block` belong to the line, with its delimiter.
size_t LinePart(size_t count, char delimiter) {
  const auto* found = static_cast<const char*>(memchr(block, delimiter, count));
  return found ? found - block + 1 : count;
}

// How much of a pipe can be read without passing the delimiter; 0 if it is not a pipe, -1 on a signal.
ssize_t PeekAtPipe(int fd, size_t limit, char delimiter) {
  const ssize_t copied = OpenPeekPipe() ? tee(fd, peek_pipe[1], limit, 0) : 0;
  if (copied <= 0) return copied < 0 && errno == EINTR ? -1 : 0;
  return static_cast<ssize_t>(LinePart(std::max<ssize_t>(read(peek_pipe[0], block, copied), 0), delimiter));
}

// Appends one line. Returns 1 at the delimiter, 0 at the end of the input, or an error.
int CollectLine(int fd, char delimiter, std::string& line) {
  const bool seekable = lseek(fd, 0, SEEK_CUR) >= 0;
  bool peekable = !seekable;
  for (size_t limit = kFirstLineBlock; line.size() <= kLongestLine; limit = std::min(limit * 2, sizeof block)) {
    if (WouldDelaySignal(fd, POLLIN)) return Fail(EINTR);
    const ssize_t safe = peekable ? PeekAtPipe(fd, limit, delimiter) : 0;
    if (safe < 0) return Fail(EINTR);
    peekable = safe > 0;
    const ssize_t count = ReadBlock(fd, seekable ? limit : std::max<ssize_t>(safe, 1));
    if (count <= 0) return static_cast<int>(Noted(count));
    const ssize_t used = seekable ? static_cast<ssize_t>(LinePart(count, delimiter)) : count;
    if (used < count) lseek(fd, used - count, SEEK_CUR);
    const bool complete = block[used - 1] == delimiter;
    line.append(block, used - complete);
    if (complete) return 1;
    if (SignalPending(SIGINT)) return Fail(EINTR);
  }
  line.clear();
  return Fail(ENOMEM);
}

std::string ReadLine(int fd, char delimiter) {
  std::string line;
  results[0] = CollectLine(Visible(fd), delimiter, line);
  return line;
}

}  // namespace

void ForgetPeekPipe() {
  for (int& end : peek_pipe) {
    if (end < 0) continue;
    Unreserve(end);
    close(std::exchange(end, -1));
  }
}

void ExportReading(Napi::Object exports) {
  Export(exports, "read", Read);
  Export(exports, "readAll", ReadAll);
  Export(exports, "readLine", ReadLine);
}

}  // namespace tzsh
