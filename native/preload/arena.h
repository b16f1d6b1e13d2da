// A stretch of memory that starts with huge pages, handed out in the 256 KB blocks that V8 builds its heap from.
#pragma once

#include <cstddef>
#include <cstdint>

namespace tzsh {

constexpr size_t kHugePageBytes = size_t{2} << 20;

constexpr uintptr_t RoundUp(uintptr_t value, size_t unit) { return (value + unit - 1) / unit * unit; }

class Arena {
 public:
  static constexpr size_t kBlockBytes = size_t{256} << 10;

  // Zeroed, writable memory that starts a block, or null if there is no room.
  void* Take(size_t length);
  // Takes back any part of what was handed out.
  void Give(void* address, size_t length);
  // Only what has been made writable needs clearing before it is taken again.
  void NoteWritable(void* address, size_t length);
  // What has been made inaccessible holds nothing of value until it is made writable again.
  void NoteIdle(void* address, size_t length);
  bool Holds(const void* address) const;
  // Gives the memory of the free and the idle blocks back to the kernel.
  void DropUnused();

 private:
  // The arena never shrinks, so this bounds what a shell can keep after its heap has shrunk.
  static constexpr size_t kBlocks = 288;
  // Start-up fills these. Later ones gain little, and cost much where a virtual machine's host has to supply them.
  static constexpr size_t kStartUpPages = 3;

  bool Open(size_t blocks);
  void Claim(size_t first, size_t length);

  char* start_ = nullptr;
  size_t open_blocks_ = 0;
  // How many bytes of each block are handed out, and whether it may hold anything but zeros.
  uint32_t taken_[kBlocks] = {};
  bool written_[kBlocks] = {};
  bool idle_[kBlocks] = {};
};

}  // namespace tzsh
