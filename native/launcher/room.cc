#include "room.h"

#include <pthread.h>

#include <algorithm>

namespace tzsh {
namespace {

constexpr rlim_t kMebibyte = 1 << 20;
// Enough for functions nested tens of thousands deep. Only the part in use takes memory.
constexpr rlim_t kLargestStack = 256 * kMebibyte;
constexpr rlim_t kSmallestStack = 2 * kMebibyte;
// The 512 MiB that Node 24 sets aside for compiled code count as data.
constexpr rlim_t kAmpleData = 700 * kMebibyte;
constexpr rlim_t kAmpleAddressSpace = 2048 * kMebibyte;
constexpr rlim_t kAmpleProcesses = 4096;
constexpr int kNodeThreads = 3;

rlim_t SoftLimit(int resource) {
  rlimit limit;
  return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : RLIM_INFINITY;
}

// Starts a chain of `*left` threads, each of which lives until the next has ended. Gives null if one was refused.
void* StartThreads(void* left) {
  if ((*static_cast<int*>(left))-- == 0) return left;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kMebibyte / 4);
  pthread_t thread;
  void* outcome = nullptr;
  if (pthread_create(&thread, &attributes, StartThreads, left) == 0) pthread_join(thread, &outcome);
  pthread_attr_destroy(&attributes);
  return outcome;
}

}  // namespace

rlim_t AffordableStack() {
  return std::clamp(std::min(SoftLimit(RLIMIT_DATA) / 10, SoftLimit(RLIMIT_AS) / 30), kSmallestStack, kLargestStack);
}

bool MemoryIsLimited() { return AffordableStack() < kLargestStack; }

bool MemoryIsScarce() { return SoftLimit(RLIMIT_DATA) < kAmpleData || SoftLimit(RLIMIT_AS) < kAmpleAddressSpace; }

bool ThreadsAreAllowed() {
  int left = kNodeThreads;
  return SoftLimit(RLIMIT_NPROC) > kAmpleProcesses || StartThreads(&left) != nullptr;
}

}  // namespace tzsh
