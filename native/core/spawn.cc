// Starting programs, by vfork or in place of the shell.
#include <fcntl.h>
#include <sys/wait.h>

#include <atomic>
#include <memory>

#include "../launcher/handover.h"
#include "core.h"

namespace tzsh {
namespace {

// Strings in the form that execve takes.
class StringList {
 public:
  explicit StringList(Napi::Value array) : strings_(From<std::vector<std::string>>(array)) {
    for (std::string& text : strings_) pointers_.push_back(text.data());
    pointers_.push_back(nullptr);
  }
  StringList(const StringList&) = delete;
  StringList& operator=(const StringList&) = delete;
  char* const* get() const { return pointers_.data(); }
  std::vector<char*> FollowedBy(std::string& last) const {
    std::vector<char*> pointers = pointers_;
    if (!last.empty()) pointers.insert(pointers.end() - 1, last.data());
    return pointers;
  }

 private:
  std::vector<std::string> strings_;
  std::vector<char*> pointers_;
};

// Copies an environment, unless it is the very array that came last time.
const StringList& Environment(Napi::Value array) {
  static Napi::Reference<Napi::Value> last;
  static std::unique_ptr<StringList> copy;
  if (last.IsEmpty() || !last.Value().StrictEquals(array)) {
    copy = std::make_unique<StringList>(array);
    last = Napi::Persistent(array);
    last.SuppressDestruct();
  }
  return *copy;
}

// Everything is read beforehand, because a vforked child may not allocate or touch V8.
struct Program {
  explicit Program(Napi::Object given)
      : path(Field<std::string>(given, "path")),
        arguments(given.Get("argv")),
        last_variable(Field<std::string>(given, "lastVariable")),
        environment(Environment(given.Get("environment")).FollowedBy(last_variable)),
        group(Field<std::optional<pid_t>>(given, "processGroup")),
        terminal(Field<std::optional<int>>(given, "foregroundTerminal")),
        default_signals(Field<std::vector<int>>(given, "defaultSignals")),
        ignored_signals(Field<std::vector<int>>(given, "ignoredSignals")),
        niceness(Field<int>(given, "nice")) {
    for (const Napi::Object& action : Field<std::vector<Napi::Object>>(given, "descriptors")) {
      descriptors.emplace_back(Field<int>(action, "from"), Field<int>(action, "to"));
    }
  }

  std::string path;
  StringList arguments;
  std::string last_variable;
  std::vector<char*> environment;
  std::optional<pid_t> group;
  std::optional<int> terminal;
  std::vector<int> default_signals;
  std::vector<int> ignored_signals;
  int niceness;
  std::vector<std::pair<int, int>> descriptors;
};

bool ArrangeDescriptors(const Program& program) {
  for (const auto& [from, to] : program.descriptors) {
    if (from < 0) {
      close(Visible(to));
    } else if ((from == to ? fcntl(Visible(to), F_SETFD, 0) : dup2(Visible(from), to)) < 0) {
      return false;
    }
  }
  return true;
}

void ArrangeSignals(const Program& program, sighandler_t interim) {
  for (int number = 1; number < NSIG; number++) {
    const bool stops = number == SIGTSTP || number == SIGTTIN || number == SIGTTOU;
    if (CaughtSignals() & SignalBit(number)) {
      signal(number, interim);
    } else if (stops && signal(number, interim) == SIG_IGN) {
      signal(number, SIG_IGN);
    }
  }
  for (const int number : program.default_signals) signal(number, interim);
  for (const int number : program.ignored_signals) signal(number, SIG_IGN);
}

// Runs with all signals blocked. Those that the program is to take by default get `interim`. Returns only an errno.
int Become(const Program& program, sighandler_t interim) {
  // The group has gone if its other members have all ended.
  if (program.group && setpgid(0, *program.group) < 0) setpgid(0, 0);
  if (program.terminal) tcsetpgrp(*program.terminal, getpgrp());
  if (!ArrangeDescriptors(program)) return errno;
  ArrangeSignals(program, interim);
  if (program.niceness != 0) setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + program.niceness);
  ApplyProgramLimits();
  sigprocmask(SIG_SETMASK, &ProgramSignalMask(), nullptr);
  execve(program.path.c_str(), program.arguments.get(), program.environment.data());
  return errno;
}

// The signals that a vforked child took before exec. Had one stopped it there, its parent would hang.
std::atomic<uint64_t> postponed;

// A frame of its own, so that the child cannot disturb a variable that the parent still needs.
[[gnu::noinline]] pid_t StartChild(const Program& program, volatile int& error) {
  const pid_t child = vfork();
  if (child != 0) return child;
  error = Become(program, [](int number) { postponed |= SignalBit(number); });
  _exit(127);
}

int Spawn(Napi::Object given) {
  const Program program(given);
  const SignalsHeld held;
  volatile int error = 0;
  const pid_t child = StartChild(program, error);
  if (child < 0) return Fail();
  const uint64_t owed = postponed.exchange(0);
  for (int number = 1; number < NSIG; number++) {
    if (owed & SignalBit(number)) kill(child, number);
  }
  if (error == 0) return child;
  waitpid(child, nullptr, 0);
  return Fail(error);
}

// Puts back the signal actions and the limits that Become changes, for a shell whose exec has failed.
class SavedProcess {
 public:
  SavedProcess() {
    for (int number = 1; number < NSIG; number++) sigaction(number, nullptr, &actions_[number]);
    for (int resource = 0; resource < RLIM_NLIMITS; resource++) getrlimit(resource, &limits_[resource]);
  }
  SavedProcess(const SavedProcess&) = delete;
  SavedProcess& operator=(const SavedProcess&) = delete;
  ~SavedProcess() {
    for (int number = 1; number < NSIG; number++) sigaction(number, &actions_[number], nullptr);
    for (int resource = 0; resource < RLIM_NLIMITS; resource++) setrlimit(resource, &limits_[resource]);
  }

 private:
  struct sigaction actions_[NSIG] = {};
  rlimit limits_[RLIM_NLIMITS] = {};
};

int Exec(Napi::Object given) {
  const Program program(given);
  const SignalsHeld held;
  const SavedProcess saved;
  return Fail(Become(program, SIG_DFL));
}

}  // namespace

void ExportSpawn(Napi::Object exports) {
  Export(exports, "spawn", Spawn);
  Export(exports, "exec", Exec);
}

}  // namespace tzsh
