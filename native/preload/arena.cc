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
    written_[block] = idle_[block] = false;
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
  std::fill(idle_ + offset / kBlockBytes, idle_ + end, false);
}

void Arena::NoteIdle(void* address, size_t length) {
  const size_t offset = static_cast<char*>(address) - start_;
  const size_t end = std::min((offset + length) / kBlockBytes, kBlocks);
  for (size_t block = RoundUp(offset, kBlockBytes) / kBlockBytes; block < end; block++) idle_[block] = true;
}

// A block is mapped anew, since one that came from the image would only go back to what that has.
void Arena::DropUnused() {
  constexpr int kFlags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_FIXED;
  for (size_t block = 0; block < open_blocks_; block++) {
    if (!written_[block] || (taken_[block] != 0 && !idle_[block])) continue;
    written_[block] = kernel::Map(start_ + block * kBlockBytes, kBlockBytes, PROT_READ | PROT_WRITE, kFlags) == MAP_FAILED;
  }
}

bool Arena::Holds(const void* address) const {
  return start_ && reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(start_) < kBlocks * kBlockBytes;
}

}  // namespace tzsh
