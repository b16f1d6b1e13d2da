// Holds every signal back while Node starts. Node stops ignoring the ones that were ignored, so that an early hang-up
// would end a shell under nohup, and it takes SIGUSR1 as the order to open a debugger's port.
#include <signal.h>

#include <atomic>
#include <cerrno>

namespace {

std::atomic<bool> holding = true;

[[gnu::constructor]] void HoldSignals() {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, nullptr);
}

}  // namespace

#pragma GCC visibility push(default)

// The core addon calls this once it has put the signals' actions back.
extern "C" void TzshReleaseSignals() { holding = false; }

// On Linux, sigprocmask is the same call.
extern "C" int pthread_sigmask(int how, const sigset_t* set, sigset_t* previous) noexcept {
  return sigprocmask(how, holding ? nullptr : set, previous) == 0 ? 0 : errno;
}

#pragma GCC visibility pop
