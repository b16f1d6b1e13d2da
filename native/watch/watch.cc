// The system's record of who is logged in.
#include <utmpx.h>

#include <cstring>

#include "tzsh.h"

namespace {

// A field that is full has no terminator.
template <size_t kSize>
std::string Field(const char (&text)[kSize]) {
  return std::string(text, strnlen(text, kSize));
}

// The sessions in the file at `path`, or in the system's own if that is empty.
Napi::Value Sessions(Napi::Env env, std::string path) {
  utmpxname(path.empty() ? _PATH_UTMPX : path.c_str());
  Napi::Array sessions = Napi::Array::New(env);
  setutxent();
  while (const utmpx* entry = getutxent()) {
    if (entry->ut_type != USER_PROCESS) continue;
    sessions.Set(sessions.Length(), tzsh::Record(env)
                                        .With("user", Field(entry->ut_user))
                                        .With("line", Field(entry->ut_line))
                                        .With("host", Field(entry->ut_host))
                                        .With("time", static_cast<int64_t>(entry->ut_tv.tv_sec)));
  }
  endutxent();
  return sessions;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "sessions", Sessions);
  return exports;
}

}  // namespace

NODE_API_MODULE(watch, Initialize)
