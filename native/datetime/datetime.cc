// Reading a date with libc's strptime.
#include <ctime>

#include "tzsh.h"

namespace {

// The time since 1970, and whether all of the text was used. Undefined if the text does not fit the format.
Napi::Value Parse(Napi::Env env, std::string format, std::string text) {
  tm time = {};
  time.tm_mday = 1;
  time.tm_isdst = -1;
  const char* rest = strptime(text.c_str(), format.c_str(), &time);
  if (!rest) return env.Undefined();
  return tzsh::Record(env).With("seconds", mktime(&time)).With("complete", rest == text.c_str() + text.size());
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "parse", Parse);
  return exports;
}

}  // namespace

NODE_API_MODULE(datetime, Initialize)
