// For the process that becomes the image: finds functions and code in V8's heap, to compile the one and keep the other.
#include <algorithm>
#include <set>

#include "core.h"

namespace tzsh {
namespace {

// The address of an object in V8's heap, plus one. A napi_value points to one of these.
using Tagged = uintptr_t;

template <typename Value>
Value Read(Tagged object, int offset) {
  return *reinterpret_cast<const Value*>(object - 1 + offset);
}

// Node exports the constants for debuggers. This gives -1 for one that it lacks.
int Constant(const std::string& name) {
  const int* value = FindFunction<const int>(("v8dbg_" + name).c_str());
  return value ? *value : -1;
}

// The name of a field's offset ends in its type, which Node 22 writes in another way.
int OffsetOf(const std::string& field, const std::string& type) {
  return std::max(Constant("class_" + field + "__" + type), Constant("class_" + field + "__Tagged_" + type + "_"));
}

int TypeOffset() { return OffsetOf("Map__instance_type", "uint16_t"); }
int CellOffset() { return OffsetOf("JSFunction__raw_feedback_cell", "FeedbackCell"); }
int FeedbackOffset() { return OffsetOf("FeedbackCell__value", "HeapObject"); }

int TypeOf(Tagged object) {
  static const int offset = TypeOffset();
  return Read<uint16_t>(Read<Tagged>(object, 0), offset);
}

// The objects of a type in V8's heap. There are none if this V8 lacks the means to find them.
std::vector<Tagged> FindAll(int type) {
  const auto profiler_of = FindFunction<void*(void*)>("_ZN2v87Isolate15GetHeapProfilerEv");
  const auto heap_of = FindFunction<void*(void*)>("_ZNK2v88internal12HeapProfiler4heapEv");
  const auto start = FindFunction<void(void*, void*, int)>("_ZN2v88internal18HeapObjectIteratorC1EPNS0_4HeapENS1_20HeapObjectsFilteringE");
  const auto next = FindFunction<Tagged(void*)>("_ZN2v88internal18HeapObjectIterator4NextEv");
  const auto finish = FindFunction<void(void*)>("_ZN2v88internal18HeapObjectIteratorD1Ev");
  if (!(TypeOffset() >= 0 && profiler_of && heap_of && start && next && finish)) return {};

  std::vector<Tagged> found;
  void* iterator[64];
  start(iterator, heap_of(profiler_of(CurrentIsolate())), 0);
  while (const Tagged object = next(iterator)) {
    if (TypeOf(object) == type) found.push_back(object);
  }
  finish(iterator);
  return found;
}

// Gives how many it has stored. The array has to be filled beforehand, since growing it could move the objects.
int Store(std::vector<Tagged> objects, Napi::Array array) {
  uint32_t count = 0;
  for (; count < objects.size() && count < array.Length(); count++) {
    napi_set_element(array.Env(), array, count, reinterpret_cast<napi_value>(&objects[count]));
  }
  return count;
}

// What V8 has learnt about a function has a weak pointer to its optimised code among its first words, unless that code
// has been thrown away. Node 24 keeps no such pointers, and then all code counts.
std::vector<Tagged> FindCodeInUse() {
  constexpr int kFirstWords = 7;
  constexpr Tagged kWeak = 2;
  std::set<Tagged> pointed;
  for (const Tagged feedback : FindAll(Constant("type_FeedbackVector__FEEDBACK_VECTOR_TYPE"))) {
    for (int word = 0; word < kFirstWords; word++) pointed.insert(Read<Tagged>(feedback, word * sizeof(Tagged)));
  }
  std::vector<Tagged> all = FindAll(Constant("type_Code__CODE_TYPE")), used;
  std::copy_if(all.begin(), all.end(), std::back_inserter(used), [&](Tagged code) { return pointed.count(code | kWeak); });
  return used.empty() ? all : used;
}

// Puts every hidden class and the code in use in `vault`, so that they are not collected, and gives their number.
// JavaScript must not look at them.
int KeepCode(Napi::Array vault) {
  std::vector<Tagged> kept = FindAll(Constant("type_Map__MAP_TYPE"));
  for (const Tagged code : FindCodeInUse()) kept.push_back(code);
  return Store(kept, vault);
}

// Lists the functions about whose values V8 has learnt something, with one closure for each, and gives their number.
// Plain functions and classes differ in type, and it finds those that are like `example`.
int FindWarmFunctions(Napi::Function example, Napi::Array list) {
  const int function_type = TypeOf(*reinterpret_cast<const Tagged*>(napi_value(example)));
  const int feedback_type = Constant("type_FeedbackVector__FEEDBACK_VECTOR_TYPE");
  const int cell_offset = CellOffset(), feedback_offset = FeedbackOffset();
  std::set<Tagged> seen;
  std::vector<Tagged> warm;
  for (const Tagged function : FindAll(function_type)) {
    const Tagged feedback = Read<Tagged>(Read<Tagged>(function, cell_offset), feedback_offset);
    if (TypeOf(feedback) == feedback_type && seen.insert(feedback).second) warm.push_back(function);
  }
  return Store(warm, list);
}

// Null where V8 has no such call.
auto* FindCompiler() {
  return FindFunction<void(void*, napi_value, bool, uint8_t)>(
      "_ZN2v88internal8Compiler16CompileOptimizedEPNS0_7IsolateENS0_6HandleINS0_10JSFunctionEEENS0_15ConcurrencyModeENS0_8CodeKindE");
}

// Whether FindWarmFunctions and Optimise may be called.
bool CanOptimise() { return FindCompiler() && std::min({Constant("CodeKindBaseline"), CellOffset(), FeedbackOffset()}) >= 0; }

// Has TurboFan compile a function now. V8 lists its kind of code after baseline code and Maglev's.
void Optimise(Napi::Function function) {
  constexpr bool kConcurrently = false;
  FindCompiler()(CurrentIsolate(), function, kConcurrently, Constant("CodeKindBaseline") + 2);
}

}  // namespace

void ExportCompiled(Napi::Object exports) {
  Export(exports, "keepCode", KeepCode);
  Export(exports, "findWarmFunctions", FindWarmFunctions);
  Export(exports, "canOptimise", CanOptimise);
  Export(exports, "optimise", Optimise);
}

}  // namespace tzsh
