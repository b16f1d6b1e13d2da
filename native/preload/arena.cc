#include "arena.h"

#include <algorithm>
#include <cstring>

#include "kernel.h"

namespace tzsh {

// Makes the first `blocks` writable. The rest stays a mere reservation, which no limit on data counts.
bool Arena::Open(size_t blocks) {
  if (!start_) {
    const size_t length = kBlocks * kBlockBytes + kHugePageBytes;
    void* reserved = kernel::Map(nullptr, length, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE);
    if (reserved == MAP_FAILED) return false;
    start_ = reinterpret_cast<char*>(RoundUp(reinterpret_cast<uintptr_t>(reserved), kHugePageBytes));
    kernel::Advise(start_, kStartUpPages * kHugePageBytes, MADV_HUGEPAGE);
  }
  if (blocks <= open_blocks_) return true;
  const size_t length = RoundUp(blocks * kBlockBytes, kHugePageBytes);
  if (kernel::Protect(start_, length, PROT_READ | PROT_WRITE) != 0) return false;
  open_blocks_ = length / kBlockBytes;
  return true;
}

void Arena::Claim(size_t first, size_t length) {
  for (size_t block = first; length > 0; length -= taken_[block++]) {
    taken_[block] = std::min(length, kBlockBytes);
    if (written_[block]) memset(start_ + block * kBlockBytes, 0, kBlockBytes);
    written_[block] = false;
  }
}

void* Arena::Take(size_t length) {
  const size_t wanted = RoundUp(length, kBlockBytes) / kBlockBytes;
  for (size_t block = 0, run = 0; block < kBlocks; block++) {
    run = taken_[block] == 0 ? run + 1 : 0;
    if (run < wanted) continue;
    if (!Open(block + 1)) return nullptr;
    Claim(block + 1 - wanted, length);
    return start_ + (block + 1 - wanted) * kBlockBytes;
  }
  return nullptr;
}

void Arena::Give(void* address, size_t length) {
  size_t offset = static_cast<char*>(address) - start_;
  for (const size_t end = std::min(offset + length, kBlocks * kBlockBytes); offset < end;) {
    const size_t block = offset / kBlockBytes;
    const size_t part = std::min(end, (block + 1) * kBlockBytes) - offset;
    taken_[block] -= std::min<size_t>(part, taken_[block]);
    offset += part;
  }
}

void Arena::NoteWritable(void* address, size_t length) {
  const size_t offset = static_cast<char*>(address) - start_;
  const size_t end = std::min(RoundUp(offset + length, kBlockBytes) / kBlockBytes, kBlocks);
  std::fill(written_ + offset / kBlockBytes, written_ + end, true);
}

void Arena::DropUnused() {
  for (size_t block = 0; block < open_blocks_; block++) {
    if (taken_[block] != 0) continue;
    kernel::Advise(start_ + block * kBlockBytes, kBlockBytes, MADV_DONTNEED);
    written_[block] = false;
  }
}

bool Arena::Holds(const void* address) const {
  return start_ && reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(start_) < kBlocks * kBlockBytes;
}

}  // namespace tzsh
