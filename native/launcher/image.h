// build/image: the memory of a Node that has loaded the shell and rehearsed it. scripts/build/image/format.ts writes it.
// It holds a Header, its Files, Regions and Channels, the paths, and then whole pages. Linux on x86-64 only.
#pragma once

#include <array>
#include <cstdint>

#include "handover.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

namespace tzsh::image {

constexpr char kMagic[] = "tzsh image 3\n";

// What a resumed process is told of the new one.
struct Arrival {
  Handover handover;
  int argument_count;
  char** arguments;
  char** environment;
};

// V8 and the C library have chosen their code for the processor's model and features.
using Processor = std::array<uint32_t, 8>;

inline Processor ThisProcessor() {
  Processor processor = {};
#ifdef __x86_64__
  uint32_t core;
  __get_cpuid(1, &processor[0], &core, &processor[1], &processor[2]);
  __get_cpuid_count(7, 0, &processor[3], &processor[4], &processor[5], &processor[6]);
  if (processor[1] & bit_OSXSAVE) asm("xgetbv" : "=a"(processor[7]) : "c"(0) : "edx");
#endif
  return processor;
}

// How the frozen process goes on. It describes this itself, and the build copies the bytes.
struct Departure {
  void (*resume)(const Arrival*);
  uintptr_t thread_pointer;
  Processor processor;
};

// Paths are given as offsets into the image.
struct Header {
  char magic[16];
  uint64_t image_bytes;
  uint64_t root_path;
  uint64_t file_count;
  uint64_t region_count;
  uint64_t channel_count;
  Departure departure;
};

// A file that must not have changed. The first is the image itself, and has only its place in the list.
struct File {
  uint64_t path;
  int64_t bytes;
  int64_t modified;
};

// Memory to map, from a file or not. First come claims on addresses that must be free, and the rest lie within those.
struct Region {
  // In place of a file. A copy is read from the image into an earlier region.
  static constexpr int64_t kHugeImage = -5, kCopy = -4, kHugeZeros = -3, kClaim = -2, kZeros = -1;
  uint64_t address;
  uint64_t bytes;
  int64_t protection;
  int64_t file;
  int64_t offset;
};

// One of the descriptors by which Node's threads and event loops wake each other.
struct Channel {
  enum Kind : int64_t { kPoller, kCounter, kPipe } kind;
  int64_t descriptor;
  // For a pipe: its other end, its status flags, and how many bytes wait in it. libuv has one for a lock.
  int64_t writer;
  int64_t flags;
  int64_t unread;
};

}  // namespace tzsh::image
