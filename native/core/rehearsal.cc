// What the process that becomes the image needs of V8, in order to run many shells in turn.
#include "core.h"

namespace tzsh {
namespace {

// Calls a member function of v8::Isolate that takes no arguments.
void TellEngine(const char* symbol) { FindFunction<void(void*)>(symbol)(CurrentIsolate()); }

// A shell never returns, and catches all that is thrown. This ends one all the same, at its next call or loop.
void EndRehearsal() { TellEngine("_ZN2v87Isolate18TerminateExecutionEv"); }

// Returns once `shell` has called EndRehearsal.
void Rehearse(Napi::Env env, Napi::Function shell) {
  napi_value outcome;
  napi_call_function(env, env.Undefined(), shell, 0, nullptr, &outcome);
  TellEngine("_ZN2v87Isolate24CancelTerminateExecutionEv");
  napi_get_and_clear_last_exception(env, &outcome);
}

bool OptimiserIsIdle() {
  const bool held = HoldOptimiser();
  if (held) ReleaseOptimiser(false);
  return held;
}

}  // namespace

void ExportRehearsal(Napi::Object exports) {
  Export(exports, "rehearse", Rehearse);
  Export(exports, "endRehearsal", EndRehearsal);
  Export(exports, "optimiserIsIdle", OptimiserIsIdle);
}

}  // namespace tzsh
