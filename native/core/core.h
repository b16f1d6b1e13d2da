// What the files of the core addon share. core/sys states the contract of each export.
#pragma once

#include <dlfcn.h>
#include <signal.h>
#include <sys/resource.h>
#include <tzsh.h>

#include "../launcher/image.h"

namespace tzsh {

// addon.cc
extern double results[20];
extern int last_error;

// Notes errno for $ERRNO, and returns it negated.
inline int Fail(int error = errno) { return -(last_error = error); }
inline Napi::Value Fail(Napi::Env env, int error = errno) { return To(env, Fail(error)); }

// As Checked, and notes a failure for $ERRNO.
template <typename Integer>
Integer Noted(Integer result) {
  return result < 0 ? Fail() : result;
}

// A function of V8's that N-API lacks, or of the preloaded library; null if it is not there. Looking it up by name keeps
// one binary good for every version of Node.
template <typename Signature>
Signature* FindFunction(const char* symbol) {
  return reinterpret_cast<Signature*>(dlsym(RTLD_DEFAULT, symbol));
}

// descriptors.cc
// Hides a descriptor from scripts, or gives its number back to them.
void Reserve(int fd);
void Unreserve(int fd);
// The descriptor itself, or -1 (which every call rejects with EBADF) if it is reserved.
int Visible(int fd);

// inherited.cc
// Has a process that was resumed from the image take on the state of the launcher.
void NoteArrival(const image::Arrival& arrival);

// memory.cc
void HandleMemoryExhaustion();
[[noreturn]] void EndForLackOfMemory();

// reading.cc
void ForgetPeekPipe();

// young.cc
// Where V8 will put its next object.
uintptr_t NextAddress(Napi::Env env);
void PrepareHeap(Napi::Env env);

// route.cc
// For a process that was resumed from the image, in which the route was traced.
void ExpectRoute();
void StartRoute(Napi::Env env);
void ContinueRoute();

// signals.cc
bool SignalPending(int signal = 0);
// Whether a signal is pending that is worth breaking off a transfer for. A child's end and a resize can wait.
bool UrgentSignalPending();
// Whether a transfer would wait while such a signal is pending: one that came before the call does not interrupt it.
bool WouldDelaySignal(int fd, short events);
// As read, but a pending signal fails it with EINTR if it would wait, however late that signal comes.
ssize_t ReadUnlessSignal(int fd, char* buffer, size_t limit);
// Has Node's threads block every signal.
void MuteOtherThreads();
void RestoreSignals(uint64_t ignored, uint64_t blocked);
void ForgetPendingSignals();
uint64_t CaughtSignals();
const sigset_t& ProgramSignalMask();

// Blocks every signal while it lives, so that a flag can be tested before waiting with no race.
class SignalsHeld {
 public:
  SignalsHeld() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &previous_);
  }
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }
  const sigset_t& previous() const { return previous_; }

 private:
  sigset_t previous_;
};

// limits.cc
void RememberStackLimit(const rlimit& limit);
// For a forked shell, which keeps its large stack.
void AdoptChildLimits();
// For a process about to exec. Safe after vfork.
void ApplyProgramLimits();

// optimiser.cc
// V8's v8::Isolate, or null if it cannot be found.
void* CurrentIsolate();
void SetEngineFlags(const std::string& flags);
// Keeps it idle, with no lock in hand. False, and nothing is held, while it is at work.
bool HoldOptimiser();
void ReleaseOptimiser(bool in_child);

void ExportDescriptors(Napi::Object exports);
void ExportReading(Napi::Object exports);
void ExportFiles(Napi::Object exports);
void ExportMapping(Napi::Object exports);
void ExportProcesses(Napi::Object exports);
void ExportFork(Napi::Object exports);
void ExportFreeze(Napi::Object exports);
void ExportRehearsal(Napi::Object exports);
void ExportCompiled(Napi::Object exports);
void ExportOptimiser(Napi::Object exports);
void ExportCollector(Napi::Object exports);
void ExportKeys(Napi::Object exports);
void ExportYoung(Napi::Object exports);
void ExportSpawn(Napi::Object exports);
void ExportLimits(Napi::Object exports);
void ExportUsers(Napi::Object exports);
void ExportSignals(Napi::Object exports);
void ExportTerminal(Napi::Object exports);
void ExportLocale(Napi::Object exports);
void ExportCollation(Napi::Object exports);
void ExportTime(Napi::Object exports);
void ExportInherited(Napi::Object exports);

}  // namespace tzsh
