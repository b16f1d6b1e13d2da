// V8's optimiser, which has a thread of its own if the preloaded library is there to carry it across a fork.
#include "../preload/worker.h"
#include "core.h"

namespace tzsh {
namespace {

decltype(&TzshHoldWorker) hold_worker;
decltype(&TzshReleaseWorker) release_worker;

bool FindWorker() {
  const auto find = FindFunction<decltype(TzshFindWorker)>("TzshFindWorker");
  if (!find || !find()) return false;
  hold_worker = FindFunction<decltype(TzshHoldWorker)>("TzshHoldWorker");
  release_worker = FindFunction<decltype(TzshReleaseWorker)>("TzshReleaseWorker");
  return true;
}

}  // namespace

void* CurrentIsolate() {
  const auto current = FindFunction<void*()>("_ZN2v87Isolate10GetCurrentEv");
  return current ? current() : nullptr;
}

// v8::V8::SetFlagsFromString. node:v8 offers it too, but loads all of Node's streams first.
void SetEngineFlags(const std::string& flags) {
  if (const auto set = FindFunction<void(const char*)>("_ZN2v82V818SetFlagsFromStringEPKc")) set(flags.c_str());
}

bool HoldOptimiser() { return !hold_worker || hold_worker(); }

void ReleaseOptimiser(bool in_child) {
  if (release_worker) release_worker(in_child);
}

void ExportOptimiser(Napi::Object exports) {
  Export(exports, "findWorker", FindWorker);
  Export(exports, "setEngineFlags", SetEngineFlags);
}

}  // namespace tzsh
