// The core addon's entry point, and its error numbers.
#include <cmath>
#include <cstring>

#include "core.h"

namespace tzsh {

double results[20];
int last_error = 0;

namespace {

Record ErrorNumbers(Napi::Env env) {
#define NAMED(name) {#name, name}
  constexpr std::pair<const char*, int> kErrors[] = {
      NAMED(E2BIG),  NAMED(EACCES),  NAMED(EAGAIN), NAMED(EBADF),  NAMED(ECHILD),  NAMED(EEXIST),
      NAMED(EILSEQ), NAMED(EINTR),   NAMED(EINVAL), NAMED(EIO),    NAMED(EISDIR),  NAMED(ELOOP),
      NAMED(EMFILE), NAMED(ENOEXEC), NAMED(ENOENT), NAMED(ENOMEM), NAMED(ENOSPC),  NAMED(ENAMETOOLONG),
      NAMED(ENOTTY), NAMED(ENOTDIR), NAMED(ENXIO),  NAMED(EPERM),  NAMED(EPIPE),   NAMED(ENOTEMPTY),
      NAMED(ERANGE), NAMED(EROFS),   NAMED(ESPIPE), NAMED(ESRCH),  NAMED(EXDEV),
  };
#undef NAMED
  Record numbers(env);
  for (const auto& [name, number] : kErrors) numbers.With(name, number);
  return numbers;
}

void ExportErrors(Napi::Object exports) {
  exports.Set("errno", ErrorNumbers(exports.Env()));
  Export(exports, "strerror", +[](int error) { return std::string(strerror(error)); });
  Export(exports, "lastError", +[] { return last_error; });
  Export(exports, "setLastError", +[](int error) { last_error = error; });
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  HandleMemoryExhaustion();
  exports.Set("results", Share(env, results));
  Export(exports, "pow", +[](double base, double exponent) { return pow(base, exponent); });
  for (auto add : {ExportErrors, ExportDescriptors, ExportReading, ExportFiles, ExportProcesses, ExportFork,
                   ExportOptimiser, ExportSpawn, ExportLimits, ExportUsers, ExportSignals, ExportTerminal, ExportLocale,
                   ExportTime, ExportInherited, ExportMapping, ExportFreeze, ExportRehearsal, ExportCompiled,
                   ExportCollector, ExportKeys, ExportYoung, ExportCollation}) {
    add(exports);
  }
  return exports;
}

}  // namespace

NODE_API_MODULE(core, Initialize)

}  // namespace tzsh
