// Reading a line editor's keys. They come after a pause, when each further call and each cache miss costs most.
#include <sys/ioctl.h>

#include <algorithm>

#include "core.h"

namespace tzsh {
namespace {

char keys[256];
// Whether more of a line was waiting behind the last keys.
bool is_in_burst = false;

Napi::Value ReadKeys(Napi::Env env, int fd, size_t limit) {
  const ssize_t count = ReadUnlessSignal(Visible(fd), keys, std::min(limit, sizeof keys));
  if (count < 0) return Fail(env);
  const bool follows_pause = !is_in_burst;
  const bool is_enter = count == 1 && keys[0] == '\n';
  int waiting = 0;
  is_in_burst = !is_enter && ioctl(fd, FIONREAD, &waiting) == 0 && waiting > 0;
  // Keys that come in a burst mostly end with Enter.
  if (follows_pause && (is_enter || is_in_burst)) StartRoute(env);
  results[0] = is_in_burst;
  return To(env, std::string_view(keys, count));
}

}  // namespace

void ExportKeys(Napi::Object exports) { Export(exports, "readKeys", ReadKeys); }

}  // namespace tzsh
