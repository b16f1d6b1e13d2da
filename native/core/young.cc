// A resumed shell has V8's young heap mapped from the image, so it would take a fault for each 4 KB that it first
// allocates. This moves that heap to huge pages a little ahead of its use. Linux only.
#include <sys/mman.h>

#include <algorithm>
#include <cstring>

#include "core.h"

namespace tzsh {
namespace {

constexpr uintptr_t kHugePage = 2 << 20;
// V8's pages, and more than the header of one.
constexpr size_t kHeapPage = 256 << 10, kHeader = 16 << 10;
constexpr uintptr_t kLead = 512 << 10;
// The first collection needs this many huge pages for what survives a start-up file.
constexpr size_t kForSurvivors = 2;
constexpr int kPopulateRead = 22, kScavenge = 1, kAnyCollection = 31;

enum class Use { kBlank, kBegun };

// The huge pages to move, for each half. V8 fills one half before its first collection, and the other after it. Later,
// or at a full collection, it may give their pages to the old heap, and so none is moved after that.
std::vector<uintptr_t> unmoved[2];
size_t collections = std::size(unmoved);

void Copy(char* to, char* from, Use use) {
  if (use == Use::kBegun) {
    madvise(from, kHugePage, kPopulateRead);
    memcpy(to, from, kHugePage);
  } else {
    for (size_t offset = 0; offset < kHugePage; offset += kHeapPage) memcpy(to + offset, from + offset, kHeader);
  }
}

void Move(uintptr_t address, Use use) {
  char* const old = reinterpret_cast<char*>(address);
  void* const room = mmap(nullptr, 2 * kHugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (room == MAP_FAILED) return;
  const size_t slack = -reinterpret_cast<uintptr_t>(room) % kHugePage;
  char* const huge = static_cast<char*>(room) + slack;
  if (madvise(huge, kHugePage, MADV_HUGEPAGE) == 0) {
    Copy(huge, old, use);
    if (mremap(huge, kHugePage, kHugePage, MREMAP_MAYMOVE | MREMAP_FIXED, old) == old) {
      // The optimiser's thread may have mapped something in the hole by now.
      if (slack > 0) munmap(room, slack);
      munmap(huge + kHugePage, kHugePage - slack);
      return;
    }
  }
  munmap(room, 2 * kHugePage);
}

void BeforeCollection(void*, int kind) {
  if (kind != kScavenge) collections = std::size(unmoved);
  if (collections >= std::size(unmoved) || ++collections > 1) return;
  for (size_t count = 0; count < kForSurvivors && !unmoved[1].empty(); count++) {
    Move(unmoved[1].front(), Use::kBlank);
    unmoved[1].erase(unmoved[1].begin());
  }
}

// The build lists the huge pages of each half in order.
void PlanMove(int half, double address) { unmoved[half].push_back(static_cast<uintptr_t>(address)); }

// And it then calls this, with the first half in use.
void StartMoving() {
  const auto watch = FindFunction<void(void*, void (*)(void*, int), int)>("_ZN2v87Isolate21AddGCPrologueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEES2_");
  if (!watch) return;
  watch(CurrentIsolate(), BeforeCollection, kAnyCollection);
  collections = 0;
}

}  // namespace

// A napi_value points to the address of its object.
uintptr_t NextAddress(Napi::Env env) {
  const napi_value number = Napi::Number::New(env, 0.5);
  return *reinterpret_cast<const uintptr_t*>(number);
}

void PrepareHeap(Napi::Env env) {
  if (collections >= std::size(unmoved)) return;
  const uintptr_t next = NextAddress(env);
  const uintptr_t ahead = (next + kLead) / kHugePage * kHugePage;
  std::vector<uintptr_t>& left = unmoved[collections];
  const auto found = std::find(left.begin(), left.end(), ahead);
  if (found == left.end()) return;
  // The optimiser's thread may write to a page that is in use.
  const bool is_in_use = next >= ahead;
  if (is_in_use && !HoldOptimiser()) return;
  left.erase(found);
  Move(ahead, is_in_use ? Use::kBegun : Use::kBlank);
  if (is_in_use) ReleaseOptimiser(false);
}

void ExportYoung(Napi::Object exports) {
  Export(exports, "prepareHeap", PrepareHeap);
  Export(exports, "nextAddress", +[](Napi::Env env) { return static_cast<double>(NextAddress(env)); });
  Export(exports, "planMove", PlanMove);
  Export(exports, "startMoving", StartMoving);
}

}  // namespace tzsh
