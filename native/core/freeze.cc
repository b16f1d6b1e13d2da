// Stops the process where the build can copy its memory into an image, and carries on from there in each process that
// the launcher makes of that image. To the rest of the shell it is much like a fork. Linux and glibc on x86-64 only.
#include <malloc.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <ucontext.h>

#include <algorithm>
#include <clocale>
#include <cstring>

#include "../launcher/image.h"
#include "core.h"

namespace tzsh {
namespace {

#ifdef __x86_64__

// The C library's own handlers, by which it cancels a thread and has all threads change their user together.
class ThreadSignals {
 public:
  void Save() {
    for (int index = 0; index < kCount; index++) syscall(SYS_rt_sigaction, kFirst + index, nullptr, actions_[index], kMaskBytes);
  }
  void Restore() const {
    for (int index = 0; index < kCount; index++) syscall(SYS_rt_sigaction, kFirst + index, actions_[index], nullptr, kMaskBytes);
  }

 private:
  static constexpr int kFirst = 32, kCount = 2, kMaskBytes = 8;
  uint64_t actions_[kCount][4] = {};
};

ucontext_t frozen_place;
ThreadSignals thread_signals;
pid_t* thread_id;
const image::Arrival* volatile arrival;

// The kernel's vDSO is at another address in each process, and differs between kernels. The C library has kept the
// addresses of its functions, so this puts a copy in its place in which each simply makes the system call.
bool ReplaceVdso(size_t bytes) {
  constexpr std::pair<const char*, uint32_t> kCalls[] = {
      {"__vdso_clock_gettime", SYS_clock_gettime}, {"__vdso_clock_getres", SYS_clock_getres}, {"__vdso_time", SYS_time},
      {"__vdso_gettimeofday", SYS_gettimeofday},   {"__vdso_getrandom", SYS_getrandom},       {"__vdso_getcpu", SYS_getcpu},
  };
  char* original = reinterpret_cast<char*>(getauxval(AT_SYSINFO_EHDR));
  if (!original) return true;
  void* library = dlopen("linux-vdso.so.1", RTLD_LAZY | RTLD_NOLOAD);
  auto* copy = static_cast<char*>(mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  if (!library || copy == MAP_FAILED) return false;
  memcpy(copy, original, bytes);
  for (const auto& [name, number] : kCalls) {
    // mov eax, number; syscall; ret
    uint8_t code[] = {0xb8, 0, 0, 0, 0, 0x0f, 0x05, 0xc3};
    memcpy(code + 1, &number, sizeof number);
    if (const auto* function = static_cast<char*>(dlsym(library, name))) memcpy(copy + (function - original), code, sizeof code);
  }
  return mprotect(copy, bytes, PROT_READ | PROT_EXEC) == 0 &&
         mremap(copy, bytes, bytes, MREMAP_MAYMOVE | MREMAP_FIXED, original) == original;
}

// The heap's end is somewhere else in each process. malloc copes with that once it has found the heap unable to grow.
bool DetachHeap() {
  const auto page = static_cast<uintptr_t>(getpagesize());
  char* end = reinterpret_cast<char*>((reinterpret_cast<uintptr_t>(sbrk(0)) + page - 1) / page * page);
  if (mmap(end, page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0) != end) return false;
  malloc_trim(0);
  // Its free blocks are used up for good: they are scattered, and each would cost a resumed process a page fault.
  // Each is taken nearly whole, since every cut writes to one more page that the image has to map.
  for (size_t bytes = size_t{64} << 20; bytes >= 16; bytes -= std::max<size_t>(bytes / 64, 16)) {
    void* volatile block;
    while ((block = malloc(bytes)) < end) {
      if (!block) return false;
    }
    free(block);
  }
  return true;
}

// What the rehearsals have left in the process.
void ForgetRehearsals(int report) {
  ForgetPeekPipe();
  for (int fd = 0; fd < kNodeDescriptorBase; fd++) {
    if (Visible(fd) != fd) Unreserve(fd);
    if (fd != report) close(fd);
  }
  setlocale(LC_ALL, "C");
  last_error = 0;
}

// The launcher calls this on its own stack, once the memory is back.
void Resume(const image::Arrival* given) {
  arrival = given;
  setcontext(&frozen_place);
}

[[noreturn]] void AwaitCopying(int report) {
  const image::Departure departure = {Resume, static_cast<uintptr_t>(pthread_self()), image::ThisProcessor()};
  if (write(report, &departure, sizeof departure) != sizeof departure) _exit(1);
  // The build closes its end once it has the copy.
  char byte;
  _exit(read(report, &byte, 1) < 0);
}

void SettleIn() {
  *thread_id = static_cast<pid_t>(syscall(SYS_set_tid_address, thread_id));
  // The C library keeps a copy of the heap's end, and this renews it.
  brk(nullptr);
  thread_signals.Restore();
  NoteArrival(*arrival);
  ExpectRoute();
  ReleaseOptimiser(true);
}

// Writes a Departure to `report` when the memory is ready. Returns 0 in each resumed process, and otherwise an error.
// Signals stay blocked until the inherited state is restored.
int Freeze(int report, size_t vdso_bytes) {
  const auto trim_heap = FindFunction<void()>("TzshTrimHeap");
  if (!trim_heap || prctl(PR_GET_TID_ADDRESS, &thread_id) != 0) return -ENOSYS;
  if (!HoldOptimiser()) return -EINTR;
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, nullptr);
  ForgetRehearsals(report);
  if (!ReplaceVdso(vdso_bytes) || !DetachHeap()) return -ENOSYS;
  trim_heap();
  thread_signals.Save();
  getcontext(&frozen_place);
  if (!arrival) AwaitCopying(report);
  SettleIn();
  return 0;
}

#else

int Freeze(int, size_t) { return -ENOSYS; }

#endif

// The image has the state of the generators behind Math.random and node:crypto, which is thus the same in every process.
void ReseedLibraries() {
  uint32_t seed[12];
  if (getentropy(seed, sizeof seed) != 0) return;
  SetEngineFlags("--random-seed=" + std::to_string(seed[0] >> 1 | 1));
  if (const auto reseed = FindFunction<void(const void*, int)>("RAND_seed")) reseed(seed + 1, sizeof seed - sizeof seed[0]);
}

}  // namespace

void ExportFreeze(Napi::Object exports) {
  Export(exports, "freeze", Freeze);
  Export(exports, "reseedLibraries", ReseedLibraries);
}

}  // namespace tzsh
