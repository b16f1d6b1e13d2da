// Puts back what the launcher recorded and Node then changed. Linux and glibc only.
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <cstdlib>
#include <cstring>

#include "../launcher/handover.h"
#include "core.h"

namespace tzsh {
namespace {

using Strings = std::vector<std::string>;

// The process's own arguments, which Node hands on only after decoding them.
int argument_count;
char** argument_list;
char* arguments_end;

// Set in a process that was resumed from the image, where Node has had no chance to change anything.
std::optional<Handover> resumed;

[[gnu::constructor]] void RememberArguments(int count, char** arguments) {
  argument_count = count;
  argument_list = arguments;
}

bool StartsWith(const char* text, std::string_view prefix) { return strncmp(text, prefix.data(), prefix.size()) == 0; }

std::optional<Handover> ReadHandover() {
  if (!environ[0] || !StartsWith(environ[0], kHandoverPrefix)) return std::nullopt;
  const char* letters = environ[0] + strlen(kHandoverPrefix);
  Handover handover;
  if (strlen(letters) != 2 * sizeof handover) return std::nullopt;
  auto* bytes = reinterpret_cast<unsigned char*>(&handover);
  for (size_t index = 0; index < sizeof handover; index++) bytes[index] = (letters[2 * index] - 'a') << 4 | (letters[2 * index + 1] - 'a');
  return handover;
}

void CloseRange(int first, int end) {
#ifdef SYS_close_range
  if (first >= end || syscall(SYS_close_range, first, end - 1, 0) == 0) return;
#endif
  for (int fd = first; fd < end; fd++) close(fd);
}

void RestoreDescriptors(const Handover& handover) {
  int first_filler = 0;
  for (int fd = 0; fd < handover.filled_below; fd++) {
    if (!handover.Inherited(fd)) continue;
    CloseRange(first_filler, fd);
    first_filler = fd + 1;
  }
  CloseRange(first_filler, handover.filled_below);
  for (int fd = 0; fd < kSurveyedDescriptors; fd++) {
    if (handover.Inherited(fd)) {
      fcntl(fd, F_SETFD, 0);
    } else if (fd >= handover.filled_below && fcntl(fd, F_SETFD, FD_CLOEXEC) == 0) {
      Reserve(fd);
    }
  }
  setrlimit(RLIMIT_NOFILE, &handover.descriptor_limit);
}

// Gives libc the inherited environment too, for LOCPATH, TZDIR and the libraries that modules use.
Strings RestoreEnvironment(const Handover& handover) {
  environ += handover.added_variables;
  Strings entries;
  for (char** entry = environ; *entry; entry++) {
    if (!resumed && StartsWith(*entry, kHiddenPrefix)) *entry += strlen(kHiddenPrefix);
    entries.emplace_back(*entry);
  }
  return entries;
}

// Also rewrites the arguments in place, so that `ps` shows the shell and not Node.
Strings RestoreArguments(const Handover& handover) {
  Strings arguments = {argument_list[0]};
  arguments.insert(arguments.end(), argument_list + 1 + handover.added_arguments, argument_list + argument_count);
  char* next = argument_list[0];
  char* last = argument_list[argument_count - 1];
  arguments_end = last + strlen(last) + 1;
  memset(next, 0, arguments_end - next);
  for (const std::string& argument : arguments) next = stpcpy(next, argument.c_str()) + 1;
  const char* name = basename(arguments[0].c_str());
  prctl(PR_SET_NAME, name + (name[0] == '-'));
  return arguments;
}

// Overwrites the arguments that `ps` shows. The environment's strings follow them, and move away to make room.
void SetTitle(const std::string& title) {
  for (char** entry = environ; *entry; entry++) {
    if (*entry != arguments_end) continue;
    arguments_end += strlen(*entry) + 1;
    *entry = strdup(*entry);
  }
  const size_t room = arguments_end - argument_list[0];
  memset(argument_list[0], 0, room);
  title.copy(argument_list[0], room - 1);
  prctl(PR_SET_NAME, title.c_str());
}

Napi::Value RestoreProcess(Napi::Env env) {
  const std::optional<Handover> handover = resumed ? resumed : ReadHandover();
  if (!handover) {
    Napi::Error::New(env, "tzsh must be started by its launcher, bin/tzsh").ThrowAsJavaScriptException();
    return env.Undefined();
  }
  if (!resumed) {
    RestoreDescriptors(*handover);
    MuteOtherThreads();
  }
  RestoreSignals(handover->ignored_signals, handover->blocked_signals);
  RememberStackLimit(handover->stack_limit);
  std::vector<int> ignored;
  for (int signal = 1; signal < NSIG; signal++) {
    if (signal != SIGCHLD && (handover->ignored_signals & SignalBit(signal))) ignored.push_back(signal);
  }
  return Record(env)
      .With("argv", RestoreArguments(*handover))
      .With("environment", RestoreEnvironment(*handover))
      .With("ignoredSignals", ignored);
}

}  // namespace

void NoteArrival(const image::Arrival& arrival) {
  resumed = arrival.handover;
  argument_count = arrival.argument_count;
  argument_list = arrival.arguments;
  environ = arrival.environment;
}

void ExportInherited(Napi::Object exports) {
  Export(exports, "restoreProcess", RestoreProcess);
  Export(exports, "setTitle", SetTitle);
}

}  // namespace tzsh
