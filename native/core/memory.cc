// The end of a shell that has run out of memory: one line and status 1, as in zsh, where Node would dump its stacks.
#include <unistd.h>

#include <cstdio>
#include <new>

#include "core.h"

namespace tzsh {
namespace {

ssize_t WriteError(void*, const char* bytes, size_t size) {
  if (std::string_view(bytes, size).rfind("\n<--- Last few GCs --->", 0) == 0) EndForLackOfMemory();
  size_t done = 0;
  for (ssize_t count; done < size && (count = TEMP_FAILURE_RETRY(write(STDERR_FILENO, bytes + done, size - done))) > 0;) done += count;
  return static_cast<ssize_t>(done);
}

// V8 prints a log of its heap to the C library's stderr before it calls any handler, and no flag stops that alone.
void WatchErrorStream() {
  FILE* stream = fopencookie(nullptr, "w", {nullptr, WriteError, nullptr, nullptr});
  if (!stream) return;
  setvbuf(stream, nullptr, _IONBF, 0);
  stream->_fileno = STDERR_FILENO;
  stderr = stream;
}

}  // namespace

[[noreturn]] void EndForLackOfMemory() {
  constexpr char kMessage[] = "tzsh: fatal error: out of memory\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage, sizeof kMessage - 1);
  _exit(1);
}

void HandleMemoryExhaustion() {
  std::set_new_handler(EndForLackOfMemory);
  WatchErrorStream();
  void* isolate = CurrentIsolate();
  auto* set_handler = FindFunction<void(void*, void (*)(const char*, const void*))>(
      "_ZN2v87Isolate18SetOOMErrorHandlerEPFvPKcRKNS_10OOMDetailsEE");
  if (isolate && set_handler) set_handler(isolate, [](const char*, const void*) { EndForLackOfMemory(); });
}

}  // namespace tzsh
