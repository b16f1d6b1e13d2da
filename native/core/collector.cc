// V8's young heap, which the shell can have collected while it has nothing else to do.
#include <cstring>

#include "core.h"

namespace tzsh {
namespace {

// The launcher gives the young heap 20 MB. What is left above this is enough for most commands and completions.
constexpr size_t kWorthCollecting = 3 << 20;
constexpr int kMinorCollection = 1;

// v8::HeapSpaceStatistics, with room for it to grow.
struct Space {
  const char* name;
  size_t size, used, rest[8];
};

auto* const describe = FindFunction<bool(void*, Space*, size_t)>("_ZN2v87Isolate22GetHeapSpaceStatisticsEPNS_19HeapSpaceStatisticsEm");
auto* const collect = FindFunction<void(void*, int)>("_ZN2v87Isolate34RequestGarbageCollectionForTestingENS0_21GarbageCollectionTypeE");
auto* const trim_heap = FindFunction<void()>("TzshTrimHeap");

bool HasMuchGarbage() {
  static void* const isolate = CurrentIsolate();
  if (!isolate || !describe || !collect) return false;
  Space space;
  for (size_t index = 0; describe(isolate, &space, index); index++) {
    if (std::strcmp(space.name, "new_space") == 0) return space.used > kWorthCollecting;
  }
  return false;
}

void CollectGarbage() {
  if (!HasMuchGarbage()) return;
  // Left on, the flag would make V8 refuse the code caches.
  SetEngineFlags("--expose-gc");
  collect(CurrentIsolate(), kMinorCollection);
  SetEngineFlags("--no-expose-gc");
  if (trim_heap) trim_heap();
}

}  // namespace

void ExportCollector(Napi::Object exports) {
  // Only an idle shell asks.
  Export(exports, "hasMuchGarbage", +[](Napi::Env env) { return PrepareHeap(env), HasMuchGarbage(); });
  Export(exports, "collectGarbage", CollectGarbage);
}

}  // namespace tzsh
