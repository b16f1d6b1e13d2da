// Signals. The handler only sets flags, in memory that the interpreter shares.
#include <dirent.h>
#include <poll.h>
#include <sys/syscall.h>
#include <sys/uio.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <memory>
#include <utility>

#include "../launcher/handover.h"
#include "core.h"

namespace tzsh {
namespace {

// Element 0 says that some signal is pending. Element n holds signal n's place in the order of arrival.
int32_t flags[NSIG];
std::atomic<int32_t> arrivals;
std::atomic<uint64_t> caught;
std::atomic<bool> interrupt_typed;
bool child_signal_ignored = false;
sigset_t program_mask;
// The handler empties this, so that a read which is about to start, or to be restarted, returns at once.
iovec breakable_read;

constexpr uintptr_t kNullPageBytes = 4096;

void SendToThread(long thread, int signal) { syscall(SYS_tgkill, getpid(), thread, signal); }

// Makes one of Node's threads block every signal once it leaves the handler, and passes this one on.
void MuteThread(int signal, const siginfo_t& info, ucontext_t& context) {
  for (int number = 1; number < NSIG; number++) sigaddset(&context.uc_sigmask, number);
  if (signal != SIGCHLD || info.si_code != SI_TKILL) SendToThread(getpid(), signal);
}

bool IsFault(int signal, const siginfo_t& info) {
  return info.si_code > 0 && (signal == SIGSEGV || signal == SIGBUS || signal == SIGILL || signal == SIGFPE);
}

void Handle(int signal, siginfo_t* info, void* context) {
  const int error = errno;
  if (IsFault(signal, *info)) {
    // V8's collector does not always check what malloc returns.
    if (error == ENOMEM && reinterpret_cast<uintptr_t>(info->si_addr) < kNullPageBytes) EndForLackOfMemory();
    // No trap can mend a real fault, which would otherwise recur for ever.
    ::signal(signal, SIG_DFL);
  } else if (syscall(SYS_gettid) != getpid()) {
    MuteThread(signal, *info, *static_cast<ucontext_t*>(context));
  } else if (caught & SignalBit(signal)) {
    if (signal == SIGINT) interrupt_typed = info->si_code == SI_KERNEL;
    if (flags[signal] == 0) flags[signal] = ++arrivals;
    flags[0] = 1;
    breakable_read.iov_len = 0;
  } else if (signal == SIGSEGV) {
    ::signal(signal, SIG_DFL);
    kill(getpid(), signal);
  }
  errno = error;
}

int InstallHandler(int signal, bool restarts) {
  struct sigaction action = {};
  action.sa_sigaction = Handle;
  action.sa_flags = SA_SIGINFO | (restarts ? SA_RESTART : 0);
  sigfillset(&action.sa_mask);
  return Noted(sigaction(signal, &action, nullptr));
}

// As a rule, a child that ends must not fail whatever call the shell is making.
int InstallHandler(int signal) { return InstallHandler(signal, signal == SIGCHLD); }

// SIGSEGV keeps the handler, which looks for a lack of memory before it does the default.
int StopCatching(int signal, bool ignores) {
  if (signal == SIGSEGV && !ignores) return InstallHandler(signal);
  return ::signal(signal, ignores ? SIG_IGN : SIG_DFL) == SIG_ERR ? -1 : 0;
}

void LetChildrenInterrupt(bool interrupts) { InstallHandler(SIGCHLD, !interrupts); }

int SetAction(int signal, const std::string& action) {
  if (signal < 1 || signal >= NSIG || signal == SIGKILL || signal == SIGSTOP) return Fail(EINVAL);
  const SignalsHeld held;
  const bool catching = action == "catch";
  // SIGCHLD always has the handler, because that is what wakes a wait.
  if (signal == SIGCHLD) {
    child_signal_ignored = action == "ignore";
  } else if ((catching ? InstallHandler(signal) : StopCatching(signal, action == "ignore")) < 0) {
    return Fail();
  }
  // A new child drops its parent's handlers only after a while. What it caught meanwhile gets the action that was meant.
  if (!catching && signal != SIGCHLD && std::exchange(flags[signal], 0) != 0) kill(getpid(), signal);
  caught = catching ? caught | SignalBit(signal) : caught & ~SignalBit(signal);
  return 0;
}

const char* GetAction(int signal) {
  struct sigaction action;
  if (sigaction(signal, nullptr, &action) < 0) return "default";
  if (caught & SignalBit(signal)) return "catch";
  return (signal == SIGCHLD ? child_signal_ignored : action.sa_handler == SIG_IGN) ? "ignore" : "default";
}

std::vector<int> TakePending() {
  std::vector<int> pending;
  if (!SignalPending()) return pending;
  const SignalsHeld held;
  for (int signal = 1; signal < NSIG; signal++) {
    if (flags[signal] != 0) pending.push_back(signal);
  }
  std::sort(pending.begin(), pending.end(), [](int left, int right) { return flags[left] < flags[right]; });
  ForgetPendingSignals();
  return pending;
}

template <int kHow>
void ChangeMask(const std::vector<int>& signals) {
  sigset_t set;
  sigemptyset(&set);
  for (const int signal : signals) sigaddset(&set, signal);
  pthread_sigmask(kHow, &set, nullptr);
}

void SuspendUntilSignal() {
  const SignalsHeld held;
  while (!SignalPending()) sigsuspend(&held.previous());
}

}  // namespace

bool SignalPending(int signal) { return __atomic_load_n(&flags[signal], __ATOMIC_RELAXED) != 0; }

bool UrgentSignalPending() {
  for (int signal = 1; signal < NSIG && SignalPending(); signal++) {
    if (signal != SIGCHLD && signal != SIGWINCH && SignalPending(signal)) return true;
  }
  return false;
}

bool WouldDelaySignal(int fd, short events) {
  pollfd request = {fd, events, 0};
  return fd >= 0 && UrgentSignalPending() && poll(&request, 1, 0) <= 0;
}

ssize_t ReadUnlessSignal(int fd, char* buffer, size_t limit) {
  breakable_read = {buffer, limit};
  std::atomic_signal_fence(std::memory_order_seq_cst);
  pollfd request = {fd, POLLIN, 0};
  if (SignalPending() && poll(&request, 1, 0) <= 0) breakable_read.iov_len = 0;
  const ssize_t count = readv(fd, &breakable_read, 1);
  if (count != 0 || breakable_read.iov_len != 0) return count;
  errno = EINTR;
  return -1;
}

void ForgetPendingSignals() {
  std::fill(std::begin(flags), std::end(flags), 0);
  arrivals = 0;
}

uint64_t CaughtSignals() { return caught; }

const sigset_t& ProgramSignalMask() { return program_mask; }

void MuteOtherThreads() {
  InstallHandler(SIGCHLD);
  const std::unique_ptr<DIR, int (*)(DIR*)> threads(opendir("/proc/self/task"), closedir);
  while (const dirent* entry = threads ? readdir(threads.get()) : nullptr) {
    const long thread = atol(entry->d_name);
    if (thread > 0 && thread != getpid()) SendToThread(thread, SIGCHLD);
  }
}

void RestoreSignals(uint64_t ignored, uint64_t blocked) {
  ForgetPendingSignals();
  caught = 0;
  child_signal_ignored = false;
  sigemptyset(&program_mask);
  for (int number = 1; number < NSIG; number++) {
    if (number == SIGCHLD) continue;
    StopCatching(number, ignored & SignalBit(number));
    if (blocked & SignalBit(number)) sigaddset(&program_mask, number);
  }
  InstallHandler(SIGCHLD);
  if (const auto release = FindFunction<void()>("TzshReleaseSignals")) release();
  pthread_sigmask(SIG_SETMASK, &program_mask, nullptr);
}

void ExportSignals(Napi::Object exports) {
  exports.Set("signalFlags", Share(exports.Env(), flags));
  exports.Set("realTimeSignals", Record(exports.Env()).With("first", SIGRTMIN).With("last", SIGRTMAX));
  Export(exports, "setSignalAction", SetAction);
  Export(exports, "signalAction", GetAction);
  Export(exports, "takePendingSignals", TakePending);
  Export(exports, "interruptWasTyped", +[] { return interrupt_typed.load(); });
  Export(exports, "blockSignals", ChangeMask<SIG_BLOCK>);
  Export(exports, "unblockSignals", ChangeMask<SIG_UNBLOCK>);
  Export(exports, "letChildrenInterrupt", LetChildrenInterrupt);
  Export(exports, "alarm", alarm);
  Export(exports, "suspendUntilSignal", SuspendUntilSignal);
}

}  // namespace tzsh
