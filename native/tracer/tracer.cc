// For the build: `tracer SHELL ARGUMENT...` types a command at a shell, and follows it an instruction at a time from
// Enter to the next prompt. It prints the cache lines on that route, as sorted 64-bit addresses. Linux on x86-64 only.
#ifndef __x86_64__

int main() { return 1; }

#else

#include <fcntl.h>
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
#include <set>
#include <string>
#include <vector>

#include "operand.h"

namespace {

constexpr uint64_t kLineBytes = 64;
constexpr int kFirstCommands = 12;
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

user_regs_struct AwaitStop(pid_t shell) {
  int status;
  user_regs_struct registers;
  Require(waitpid(shell, &status, 0) == shell && ptrace(PTRACE_GETREGS, shell, nullptr, &registers) == 0);
  return registers;
}

// The route ends with the last write before the shell waits for a key again. Nobody waits for what comes after it.
std::set<uint64_t> FollowToNextPrompt(pid_t shell) {
  constexpr long kSystemCall = 0x050f;
  std::set<uint64_t> lines, route;
  for (;;) {
    ptrace(PTRACE_SINGLESTEP, shell, nullptr, nullptr);
    const user_regs_struct now = AwaitStop(shell);
    const long code[] = {ptrace(PTRACE_PEEKTEXT, shell, now.rip, nullptr), ptrace(PTRACE_PEEKTEXT, shell, now.rip + 8, nullptr)};
    lines.insert(now.rip / kLineBytes * kLineBytes);
    lines.insert(tzsh::OperandAddress(reinterpret_cast<const uint8_t*>(code), now) / kLineBytes * kLineBytes);
    if ((code[0] & 0xffff) != kSystemCall) continue;
    if (now.rax == SYS_write) route = lines;
    if (now.rax == SYS_readv && !route.empty()) return route;
  }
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
  Type(terminal, kCommand, kCommand);
  usleep(100'000);
  Require(ptrace(PTRACE_SEIZE, shell, nullptr, PTRACE_O_EXITKILL) == 0 && ptrace(PTRACE_INTERRUPT, shell, nullptr, nullptr) == 0);
  AwaitStop(shell);
  Type(terminal, "\r", "");
  const std::set<uint64_t> lines = FollowToNextPrompt(shell);
  const std::vector<uint64_t> sorted(lines.begin(), lines.end());
  return fwrite(sorted.data(), sizeof sorted[0], sorted.size(), stdout) != sorted.size();
}

#endif
