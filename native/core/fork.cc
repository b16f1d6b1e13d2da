// Forking a process that holds V8, which marks its memory MADV_DONTFORK. Linux only.
#include <sys/mman.h>
#include <sys/syscall.h>

#include "core.h"

namespace tzsh {
namespace {

struct Span {
  uintptr_t start;
  uintptr_t end;
};

// madvise passes over holes in a span, so one call could cover all memory, were it not for the few
// kernel mappings (such as [vvar]) at which it stops with EINVAL. Those are found by halving, once.
void AllowForking(Span span, std::vector<Span>& accepted) {
  const uintptr_t page = getpagesize();
  if (madvise(reinterpret_cast<void*>(span.start), span.end - span.start, MADV_DOFORK) == 0 || errno != EINVAL) {
    if (!accepted.empty() && accepted.back().end == span.start) {
      accepted.back().end = span.end;
    } else {
      accepted.push_back(span);
    }
  } else if (span.end - span.start > page) {
    const uintptr_t middle = span.start + (span.end - span.start) / 2 / page * page;
    AllowForking({span.start, middle}, accepted);
    AllowForking({middle, span.end}, accepted);
  }
}

void AllowForkingEverywhere() {
  // Nothing of V8's lies above the main thread's stack.
  const uintptr_t stack = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  static std::vector<Span> spans = {{0, stack - stack % getpagesize()}};
  std::vector<Span> accepted;
  for (const Span& span : spans) AllowForking(span, accepted);
  spans = std::move(accepted);
}

// fork() would run libuv's handler in the child, which opens a pipe on the two lowest free descriptors and closes
// those numbers at the next fork, whatever the script has put there since.
pid_t ForkWithoutHandlers() {
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
  return _Fork();
#else
  return syscall(SYS_clone, SIGCHLD, 0, 0, 0, 0);
#endif
}

// The optimiser may be waiting for this thread to collect garbage, so the caller has to run JavaScript between tries.
int Fork() {
  if (!HoldOptimiser()) {
    usleep(100);
    return Fail(EINTR);
  }
  AllowForkingEverywhere();
  const SignalsHeld held;
  const pid_t child = Noted(ForkWithoutHandlers());
  ReleaseOptimiser(child == 0);
  if (child != 0) return child;
  ForgetPendingSignals();
  ForgetPeekPipe();
  AdoptChildLimits();
  return 0;
}

}  // namespace

void ExportFork(Napi::Object exports) { Export(exports, "fork", Fork); }

}  // namespace tzsh
