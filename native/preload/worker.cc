// Carries V8's worker thread, on which the optimiser runs, across a fork. The shell forks only while the worker waits
// for a task. At the child's first task, an heir starts at that very point, on the stack that the worker left behind.
#include "worker.h"

#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <limits>

#include "kernel.h"

namespace tzsh {
namespace {

using Routine = void* (*)(void*);

// The C library keeps a thread's own data at the top of its stack, so each heir's stack ends a little higher.
constexpr size_t kBytesPerHeir = size_t{64} << 10;
constexpr size_t kMostHeirs = 64;

struct Stack {
  char* base;
  size_t bytes;
};

// Node starts a few threads before any script. The worker is the one that waits on a condition.
constexpr int kMostCandidates = 3;
Stack candidates[kMostCandidates];
int candidate_count = 0;

// The queue's mutex guards all of this, once `queue` is set.
struct {
  std::atomic<pthread_cond_t*> queue;
  pthread_mutex_t* mutex;
  Stack stack;
  ucontext_t waiting_place;
  // True while no task has been posted since the worker last looked, or while no thread can be had.
  bool is_waiting;
  bool needs_heir;
  bool is_new_heir;
  size_t heirs;
} worker;

int StartThread(pthread_t* thread, const pthread_attr_t* attributes, Routine routine, void* argument) {
  static const auto create = reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"));
  return create(thread, attributes, routine, argument);
}

int StartOn(Stack stack, pthread_t* thread, Routine routine, void* argument) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack.base, stack.bytes);
  const int error = StartThread(thread, &attributes, routine, argument);
  pthread_attr_destroy(&attributes);
  return error;
}

int StartCandidate(pthread_t* thread, const pthread_attr_t* attributes, Routine routine, void* argument) {
  size_t bytes = 0;
  pthread_attr_getstacksize(attributes, &bytes);
  const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK;
  void* base = kernel::Map(nullptr, bytes + kMostHeirs * kBytesPerHeir, PROT_READ | PROT_WRITE, flags);
  if (base == MAP_FAILED) return EAGAIN;
  kernel::Protect(base, getpagesize(), PROT_NONE);
  candidates[candidate_count] = {static_cast<char*>(base), bytes};
  return StartOn(candidates[candidate_count++], thread, routine, argument);
}

void AdoptIfCandidate(pthread_cond_t* queue, pthread_mutex_t* mutex) {
  const char* here = static_cast<char*>(__builtin_frame_address(0));
  for (const Stack& stack : candidates) {
    if (here < stack.base || here >= stack.base + stack.bytes) continue;
    worker.mutex = mutex;
    worker.stack = stack;
    worker.queue = queue;
  }
}

// pthread_cond_wait has two versions, and dlsym may give the old one.
int Wait(pthread_cond_t* condition, pthread_mutex_t* mutex) {
  constexpr timespec kNever = {std::numeric_limits<time_t>::max(), 0};
  return pthread_cond_timedwait(condition, mutex, &kNever);
}

// An heir carries on from getcontext, and to Node it looks like a spurious wake-up.
int WaitForTask() {
  getcontext(&worker.waiting_place);
  if (worker.is_new_heir) {
    worker.is_new_heir = false;
  } else {
    worker.is_waiting = true;
    Wait(worker.queue, worker.mutex);
  }
  worker.is_waiting = false;
  return 0;
}

void* RunHeir(void*) {
  pthread_mutex_lock(worker.mutex);
  worker.is_new_heir = true;
  sigfillset(&worker.waiting_place.uc_sigmask);
  setcontext(&worker.waiting_place);
  return nullptr;
}

// The heir starts with its signals blocked, since they are the main thread's to take.
bool StartHeir() {
  if (worker.heirs == kMostHeirs) return false;
  sigset_t all, previous;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, &previous);
  pthread_t thread;
  const Stack stack = {worker.stack.base, worker.stack.bytes + ++worker.heirs * kBytesPerHeir};
  const bool started = StartOn(stack, &thread, RunHeir, nullptr) == 0;
  sigprocmask(SIG_SETMASK, &previous, nullptr);
  return started;
}

// The worker is busy from this moment, and not from when it first runs. A fork must not come between the two: the
// child's C library would wait for that thread to start whenever it changed the user or group.
void NoteTask() {
  // Without an heir, the child's code is never optimised, and no more.
  if (worker.needs_heir && !StartHeir()) return;
  worker.needs_heir = worker.is_waiting = false;
}

// An arena of the worker's own would be off the huge pages, and the C library opens a file to trim one.
[[gnu::constructor]] void ShareOneArena() { mallopt(M_ARENA_MAX, 1); }

}  // namespace
}  // namespace tzsh

#pragma GCC visibility push(default)

extern "C" bool TzshFindWorker() {
  for (int tries = 0; !tzsh::worker.queue && tries < 2000; tries++) usleep(500);
  return tzsh::worker.queue;
}

extern "C" bool TzshHoldWorker() {
  using namespace tzsh;
  pthread_mutex_lock(worker.mutex);
  if (worker.is_waiting) return true;
  pthread_mutex_unlock(worker.mutex);
  return false;
}

extern "C" void TzshReleaseWorker(bool in_child) {
  using namespace tzsh;
  if (in_child) {
    pthread_cond_init(worker.queue, nullptr);
    worker.needs_heir = true;
  }
  pthread_mutex_unlock(worker.mutex);
}

extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, tzsh::Routine routine,
                              void* argument) noexcept {
  using namespace tzsh;
  const bool is_candidate = attributes && !worker.queue && candidate_count < kMostCandidates;
  return (is_candidate ? StartCandidate : StartThread)(thread, attributes, routine, argument);
}

// Node holds the queue's mutex here. This call too has two versions, and to wake more than one thread is allowed.
extern "C" int pthread_cond_signal(pthread_cond_t* condition) noexcept {
  using namespace tzsh;
  if (condition == worker.queue) NoteTask();
  return pthread_cond_broadcast(condition);
}

extern "C" int pthread_cond_wait(pthread_cond_t* condition, pthread_mutex_t* mutex) {
  using namespace tzsh;
  if (!worker.queue) AdoptIfCandidate(condition, mutex);
  return condition == worker.queue ? WaitForTask() : Wait(condition, mutex);
}

#pragma GCC visibility pop
