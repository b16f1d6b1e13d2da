// What the process that becomes the image needs of V8, in order to run many shells and keep the code compiled for them.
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

// The address of an object in V8's heap, plus one. A napi_value points to one of these.
using Tagged = uintptr_t;

template <typename Value>
Value Read(Tagged object, int offset) {
  return *reinterpret_cast<const Value*>(object - 1 + offset);
}

// Every hidden class and every block of compiled code. It is empty if this V8 lacks the means.
std::vector<Tagged> FindClassesAndCode() {
  // Node exports the constants for debuggers.
  const int* type_offset = FindFunction<const int>("v8dbg_class_Map__instance_type__uint16_t");
  const int* class_type = FindFunction<const int>("v8dbg_type_Map__MAP_TYPE");
  const int* code_type = FindFunction<const int>("v8dbg_type_Code__CODE_TYPE");
  const auto profiler_of = FindFunction<void*(void*)>("_ZN2v87Isolate15GetHeapProfilerEv");
  const auto heap_of = FindFunction<void*(void*)>("_ZNK2v88internal12HeapProfiler4heapEv");
  const auto start = FindFunction<void(void*, void*, int)>("_ZN2v88internal18HeapObjectIteratorC1EPNS0_4HeapENS1_20HeapObjectsFilteringE");
  const auto next = FindFunction<Tagged(void*)>("_ZN2v88internal18HeapObjectIterator4NextEv");
  const auto finish = FindFunction<void(void*)>("_ZN2v88internal18HeapObjectIteratorD1Ev");
  if (!(type_offset && class_type && code_type && profiler_of && heap_of && start && next && finish)) return {};

  std::vector<Tagged> found;
  void* iterator[64];
  start(iterator, heap_of(profiler_of(CurrentIsolate())), 0);
  while (const Tagged object = next(iterator)) {
    const int type = Read<uint16_t>(Read<Tagged>(object, 0), *type_offset);
    if (type == *class_type || type == *code_type) found.push_back(object);
  }
  finish(iterator);
  return found;
}

// Puts those in `vault` so that they are never collected. JavaScript must not look at them. The array has to be filled
// beforehand, since growing it could move them.
void KeepCode(Napi::Array vault) {
  std::vector<Tagged> found = FindClassesAndCode();
  for (uint32_t index = 0; index < found.size() && index < vault.Length(); index++) {
    napi_set_element(vault.Env(), vault, index, reinterpret_cast<napi_value>(&found[index]));
  }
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
  Export(exports, "keepCode", KeepCode);
  Export(exports, "optimiserIsIdle", OptimiserIsIdle);
}

}  // namespace tzsh
