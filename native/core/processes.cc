// Waiting for, signalling and describing processes.
#include <sys/utsname.h>
#include <sys/wait.h>

#include <cstdlib>

#include "core.h"

namespace tzsh {
namespace {

enum ChildState { kExited, kSignalled, kStopped, kContinued };

double Seconds(const timeval& time) { return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6; }

// Returns where the next result goes.
double* ReportUsage(const rusage& usage) {
  double* next = results;
  *next++ = Seconds(usage.ru_utime);
  *next++ = Seconds(usage.ru_stime);
  for (const long count : {usage.ru_maxrss, usage.ru_minflt, usage.ru_majflt, usage.ru_nswap, usage.ru_inblock, usage.ru_oublock,
                           usage.ru_msgsnd, usage.ru_msgrcv, usage.ru_nsignals, usage.ru_nvcsw, usage.ru_nivcsw}) {
    *next++ = static_cast<double>(count);
  }
  return next;
}

std::pair<ChildState, int> Interpret(int status) {
  if (WIFEXITED(status)) return {kExited, WEXITSTATUS(status)};
  if (WIFSIGNALED(status)) return {kSignalled, WTERMSIG(status)};
  if (WIFSTOPPED(status)) return {kStopped, WSTOPSIG(status)};
  return {kContinued, SIGCONT};
}

int CollectChild(pid_t pid, int flags) {
  int status;
  rusage usage;
  const pid_t child = wait4(pid, &status, flags | WNOHANG, &usage);
  if (child <= 0) return Checked(child);
  const auto [state, code] = Interpret(status);
  double* next = ReportUsage(usage);
  *next++ = state;
  *next++ = code;
  *next = state == kSignalled && WCOREDUMP(status);
  return child;
}

int Wait(pid_t pid, bool no_hang, bool untraced, bool continued) {
  const int flags = (untraced ? WUNTRACED : 0) | (continued ? WCONTINUED : 0);
  if (no_hang) return CollectChild(pid, flags);
  const SignalsHeld held;
  sigset_t waiting = held.previous();
  sigdelset(&waiting, SIGCHLD);
  while (true) {
    if (const int child = CollectChild(pid, flags)) return child;
    if (SignalPending()) return -EINTR;
    sigsuspend(&waiting);
  }
}

void ResourceUsage(bool children) {
  rusage usage;
  getrusage(children ? RUSAGE_CHILDREN : RUSAGE_SELF, &usage);
  ReportUsage(usage);
}

int Nice(int increment) {
  errno = 0;
  return nice(increment) == -1 && errno != 0 ? Fail() : 0;
}

Record Uname(Napi::Env env) {
  utsname names;
  uname(&names);
  return Record(env).With("system", names.sysname).With("host", names.nodename).With("release", names.release).With("machine", names.machine);
}

}  // namespace

void ExportProcesses(Napi::Object exports) {
  Export(exports, "exit", +[](int status) { _exit(status); });
  Export(exports, "wait", Wait);
  Export(exports, "resourceUsage", ResourceUsage);
  Export(exports, "kill", +[](pid_t pid, int signal) { return Noted(kill(pid, signal)); });
  Export(exports, "sigqueue", +[](pid_t pid, int signal, int value) { return Noted(sigqueue(pid, signal, sigval{value})); });
  Export(exports, "getpid", getpid);
  Export(exports, "getppid", getppid);
  Export(exports, "getpgid", +[](pid_t pid) { return Noted(getpgid(pid)); });
  Export(exports, "setpgid", +[](pid_t pid, pid_t group) { return Noted(setpgid(pid, group)); });
  Export(exports, "setsid", +[] { return Noted(setsid()); });
  Export(exports, "nice", Nice);
  Export(exports, "uname", Uname);
  Export(exports, "rand", rand);
  Export(exports, "srand", srand);
}

}  // namespace tzsh
