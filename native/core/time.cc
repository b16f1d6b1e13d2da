// Clocks and the calendar.
#include <ctime>

#include "core.h"

namespace tzsh {
namespace {

constexpr int kFirstYear = 1900;

void ReadClock(bool monotonic) {
  timespec now;
  clock_gettime(monotonic ? CLOCK_MONOTONIC : CLOCK_REALTIME, &now);
  results[0] = static_cast<double>(now.tv_sec);
  results[1] = static_cast<double>(now.tv_nsec);
}

// Unlike localtime_r, this notices that the system has moved to another zone.
tm* InLocalZone(const time_t* seconds, tm* time) {
  tzset();
  return localtime_r(seconds, time);
}

Napi::Value LocalTime(Napi::Env env, time_t seconds) {
  tm time;
  if (!InLocalZone(&seconds, &time)) return env.Undefined();
  return Record(env)
      .With("year", int64_t{time.tm_year} + kFirstYear)
      .With("month", time.tm_mon + 1)
      .With("day", time.tm_mday)
      .With("hour", time.tm_hour)
      .With("minute", time.tm_min)
      .With("second", time.tm_sec)
      .With("weekday", time.tm_wday)
      .With("yearDay", time.tm_yday);
}

time_t MakeTime(Napi::Object given) {
  tm time = {};
  time.tm_year = static_cast<int>(Field<int64_t>(given, "year") - kFirstYear);
  time.tm_mon = static_cast<int>(Field<int64_t>(given, "month") - 1);
  time.tm_mday = Field<int>(given, "day");
  time.tm_hour = Field<int>(given, "hour");
  time.tm_min = Field<int>(given, "minute");
  time.tm_sec = Field<int>(given, "second");
  time.tm_isdst = -1;
  return mktime(&time);
}

std::optional<std::string> FormatTime(const std::string& format, time_t seconds, const std::string& zone) {
  constexpr size_t kLongestResult = size_t{1} << 26;
  tm time;
  if (!(zone == "utc" ? gmtime_r : InLocalZone)(&seconds, &time)) return std::nullopt;
  // The leading space tells an empty result from one that did not fit.
  const std::string padded = " " + format;
  for (std::string text(128, '\0'); text.size() <= kLongestResult; text.resize(text.size() * 4)) {
    if (const size_t length = strftime(text.data(), text.size(), padded.c_str(), &time)) return text.substr(1, length - 1);
  }
  return std::nullopt;
}

}  // namespace

void ExportTime(Napi::Object exports) {
  Export(exports, "readClock", ReadClock);
  Export(exports, "localtime", LocalTime);
  Export(exports, "mktime", MakeTime);
  Export(exports, "strftime", FormatTime);
}

}  // namespace tzsh
