// For the build: `tracer SHELL ARGUMENT...` types a command at a shell, and follows it an instruction at a time from
// Enter to the next prompt. It prints the cache lines on that route as 64-bit addresses: those up to the shell's first
// write, a zero, and the rest. Linux on x86-64 only.
#ifndef __x86_64__

int main() { return 1; }

#else

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/user.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

#include "operand.h"

namespace {

constexpr uint64_t kLineBytes = 64;
constexpr int kFirstCommands = 12, kPasses = 3;
constexpr char kCommand[] = "true word";
// The line editor turns bracketed paste on once it has drawn a prompt.
constexpr char kPromptEnd[] = "\x1b[?2004h";
constexpr char kDeviceAttributes[] = "\x1b[?1;2c";

void Require(bool succeeded) {
  if (!succeeded) exit(1);
}

// The shell is hung up when this process ends.
pid_t StartShell(int terminal, char** command) {
  const pid_t shell = fork();
  if (shell != 0) return shell;
  setsid();
  const int device = open(ptsname(terminal), O_RDWR);
  const winsize size = {24, 80, 0, 0};
  ioctl(device, TIOCSWINSZ, &size);
  for (const int fd : {0, 1, 2}) dup2(device, fd);
  execv(command[0], command);
  _exit(127);
}

void Type(int terminal, const std::string& keys, const char* answer) {
  Require(write(terminal, keys.data(), keys.size()) >= 0);
  char block[4096];
  for (std::string seen; seen.find(answer) == std::string::npos;) {
    const ssize_t count = read(terminal, block, sizeof block);
    Require(count > 0);
    seen.append(block, count);
  }
}

// The two processes take turns at each instruction, and waking another processor for that takes several times as long.
void ShareProcessor(pid_t shell) {
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  for (const pid_t each : {0, shell}) sched_setaffinity(each, sizeof one, &one);
}

user_regs_struct AwaitStop(pid_t shell) {
  int status;
  user_regs_struct registers;
  Require(waitpid(shell, &status, 0) == shell && ptrace(PTRACE_GETREGS, shell, nullptr, &registers) == 0);
  return registers;
}

// Each cache line, and whether it is first needed after the shell has answered Enter.
using Route = std::map<uint64_t, bool>;

// The route ends with the last write before the shell waits for a key again. Nobody waits for what comes after it.
Route FollowToNextPrompt(pid_t shell) {
  constexpr long kSystemCall = 0x050f;
  Route lines, route;
  for (;;) {
    ptrace(PTRACE_SINGLESTEP, shell, nullptr, nullptr);
    const user_regs_struct now = AwaitStop(shell);
    const long code[] = {ptrace(PTRACE_PEEKTEXT, shell, now.rip, nullptr), ptrace(PTRACE_PEEKTEXT, shell, now.rip + 8, nullptr)};
    const bool has_answered = !route.empty();
    for (const uint64_t address : {uint64_t{now.rip}, tzsh::OperandAddress(reinterpret_cast<const uint8_t*>(code), now)}) {
      if (address >= kLineBytes) lines.emplace(address / kLineBytes * kLineBytes, has_answered);
    }
    if ((code[0] & 0xffff) != kSystemCall) continue;
    if (now.rax == SYS_write) route = lines;
    if (now.rax == SYS_readv && has_answered) return route;
  }
}

Route TraceCommand(int terminal, pid_t shell) {
  Type(terminal, kCommand, kCommand);
  usleep(100'000);
  Require(ptrace(PTRACE_SEIZE, shell, nullptr, PTRACE_O_EXITKILL) == 0 && ptrace(PTRACE_INTERRUPT, shell, nullptr, nullptr) == 0);
  AwaitStop(shell);
  Type(terminal, "\r", "");
  const Route route = FollowToNextPrompt(shell);
  Require(ptrace(PTRACE_DETACH, shell, nullptr, nullptr) == 0);
  Type(terminal, "", kPromptEnd);
  return route;
}

}  // namespace

int main(int, char** arguments) {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  Require(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  const pid_t shell = StartShell(terminal, arguments + 1);
  Type(terminal, "", kPromptEnd);
  // Until a terminal has said what it is, the editor looks for answers among the keys.
  Type(terminal, kDeviceAttributes, "");
  // The first few commands also do what is done only once.
  for (int count = 0; count < kFirstCommands; count++) Type(terminal, std::string(kCommand) + "\r", kPromptEnd);
  ShareProcessor(shell);
  // A collection or a compilation may fall in one pass, and is no part of the route.
  std::map<uint64_t, int> passes[2];
  for (int count = 0; count < kPasses; count++) {
    for (const auto [line, is_late] : TraceCommand(terminal, shell)) passes[is_late][line]++;
  }
  std::vector<uint64_t> lines;
  for (const auto& leg : passes) {
    if (&leg != passes) lines.push_back(0);
    for (const auto [line, count] : leg) {
      if (count > kPasses / 2) lines.push_back(line);
    }
  }
  return fwrite(lines.data(), sizeof lines[0], lines.size(), stdout) != lines.size();
}

#endif
