// Starts V8's heap and malloc's on huge pages, since touching them 4 KB at a time slows start-up. Linux and glibc only.
#include <malloc.h>

#include <atomic>
#include <cstdlib>
#include <cstring>

#include "arena.h"
#include "kernel.h"

namespace tzsh {
namespace {

constexpr size_t kLargestInArena = size_t{2} << 20;
constexpr size_t kMallocReserve = size_t{16} << 20;

Arena arena;
std::atomic_flag arena_busy = ATOMIC_FLAG_INIT;

// The arena only pretends to unmap and protect. Once someone needs more than that, all calls go to the kernel.
std::atomic<bool> pretending = true;

struct ArenaLock {
  ArenaLock() {
    while (arena_busy.test_and_set(std::memory_order_acquire)) continue;
  }
  ~ArenaLock() { arena_busy.clear(std::memory_order_release); }
};

bool IsPretended(const void* address) { return pretending && arena.Holds(address); }

size_t InWholePages(size_t length) { return RoundUp(length, getpagesize()); }

// V8 reserves a part of its heap at an address that it suggests, and then asks to write to it.
bool IsHeapReservation(const void* hint, int protection, int flags) {
  const bool aligned = hint && reinterpret_cast<uintptr_t>(hint) % Arena::kBlockBytes == 0;
  return aligned && protection == PROT_NONE && flags == (MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE);
}

void* ReserveHeap(void* hint, size_t length, int protection, int flags) {
  if (pretending && length > 0 && length <= kLargestInArena) {
    const ArenaLock lock;
    if (void* taken = arena.Take(InWholePages(length))) return taken;
  }
  return kernel::Map(hint, length, protection, flags);
}

// Grows malloc's heap once, and has it carry on from where the first huge page starts.
[[gnu::constructor]] void PrepareMalloc() {
  mallopt(M_TOP_PAD, kMallocReserve);
  mallopt(M_MMAP_THRESHOLD, kMallocReserve / 2);
  mallopt(M_TRIM_THRESHOLD, kMallocReserve * 2);
  void* volatile probe = malloc(kHugePageBytes);
  const auto top = reinterpret_cast<uintptr_t>(probe), end = reinterpret_cast<uintptr_t>(sbrk(0));
  const uintptr_t boundary = RoundUp(top + 4096, kHugePageBytes);
  if (!probe || boundary >= end) return free(probe);
  kernel::Advise(reinterpret_cast<void*>(boundary), kHugePageBytes, MADV_HUGEPAGE);
  probe = realloc(probe, boundary - top);
}

}  // namespace
}  // namespace tzsh

#pragma GCC visibility push(default)

// The core addon calls this before an image is made, and when the shell is idle. A busy one would want the memory again.
extern "C" void TzshTrimHeap() {
  using namespace tzsh;
  const ArenaLock lock;
  if (pretending) arena.DropUnused();
}

extern "C" void* mmap64(void* address, size_t length, int protection, int flags, int fd, off64_t offset) noexcept {
  using namespace tzsh;
  if (IsHeapReservation(address, protection, flags)) return ReserveHeap(address, length, protection, flags);
  if ((flags & MAP_FIXED) && arena.Holds(address)) pretending = false;
  return kernel::Map(address, length, protection, flags, fd, offset);
}

extern "C" int munmap(void* address, size_t length) noexcept {
  using namespace tzsh;
  if (!IsPretended(address)) return kernel::Unmap(address, length);
  const ArenaLock lock;
  arena.Give(address, InWholePages(length));
  return 0;
}

extern "C" int mprotect(void* address, size_t length, int protection) noexcept {
  using namespace tzsh;
  if ((protection & PROT_EXEC) && arena.Holds(address)) pretending = false;
  if (!IsPretended(address)) return kernel::Protect(address, length, protection);
  const ArenaLock lock;
  if (protection & PROT_WRITE) arena.NoteWritable(address, length);
  if (protection == PROT_NONE) arena.NoteIdle(address, length);
  return 0;
}

extern "C" int madvise(void* address, size_t length, int advice) noexcept {
  using namespace tzsh;
  const bool splits_pages = advice == MADV_DONTNEED || advice == MADV_FREE || advice == MADV_DONTFORK;
  if (!splits_pages || !IsPretended(address)) return kernel::Advise(address, length, advice);
  // V8 does not count on zeros in what it discards. They only keep the image small.
  if (advice == MADV_DONTNEED && length < Arena::kBlockBytes) memset(address, 0, InWholePages(length));
  return 0;
}

#pragma GCC visibility pop
