#include "rescue.h"

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pwd.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace tzsh {
namespace {

// As `engines` in package.json has it.
constexpr std::pair<int, int> kOldestNode = {20, 19};
constexpr int kMillisecondsToAnswer = 20'000;
constexpr const char* kUsualFolders = "/usr/local/bin:/usr/bin";

[[noreturn]] void RunQuietly(const std::string& path, char* const* arguments, char* const* environment, int output) {
  dup2(output, STDOUT_FILENO);
  dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
  const rlimit no_core = {0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  execve(path.c_str(), arguments, environment);
  _exit(127);
}

// sshd, scp and `su -c` start a user's shell under its plain name.
bool IsUsersShell() {
  const passwd* user = getpwuid(getuid());
  struct stat own, listed;
  return user && stat(user->pw_shell, &listed) == 0 && stat("/proc/self/exe", &own) == 0 &&
         own.st_dev == listed.st_dev && own.st_ino == listed.st_ino;
}

// A version manager's `node` is a script or a shim, which would not hand the process on as the launcher has arranged it.
std::string NodeBehind(const std::string& node, char* const* environment) {
  char name[] = "node", option[] = "-p", code[] = "process.execPath";
  char* const arguments[] = {name, option, code, nullptr};
  const std::string answer = FirstOutput(node, arguments, environment);
  return answer[0] == '/' ? answer.substr(0, answer.size() - 1) : node;
}

}  // namespace

std::string FirstOutput(const std::string& path, char* const* arguments, char* const* environment) {
  int ends[2];
  if (access(path.c_str(), X_OK) != 0 || pipe2(ends, O_CLOEXEC) != 0) return "";
  const pid_t child = fork();
  if (child == 0) RunQuietly(path, arguments, environment, ends[1]);
  close(ends[1]);
  // The launcher has no signal handlers, so none of these calls is interrupted.
  pollfd request = {ends[0], POLLIN, 0};
  char answer[PATH_MAX];
  const ssize_t length = poll(&request, 1, kMillisecondsToAnswer) > 0 ? read(ends[0], answer, sizeof answer) : -1;
  close(ends[0]);
  if (child > 0) {
    if (length < 0) kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
  }
  return length > 0 ? std::string(answer, length) : "";
}

bool IsSupportedNode(const std::string& node, char* const* environment) {
  char name[] = "node", option[] = "--version";
  char* const arguments[] = {name, option, nullptr};
  const std::string answer = FirstOutput(node, arguments, environment);
  std::pair<int, int> version;
  return sscanf(answer.c_str(), "v%d.%d", &version.first, &version.second) == 2 && version >= kOldestNode;
}

std::string FindSupportedNode(char* const* environment) {
  const char* path = getenv("PATH");
  const std::string folders = std::string(path ? path : "") + ":" + kUsualFolders + ":";
  for (size_t start = 0, end; (end = folders.find(':', start)) != std::string::npos; start = end + 1) {
    // A relative folder would run whatever lies in the working directory.
    if (folders[start] != '/') continue;
    const std::string node = folders.substr(start, end - start) + "/node";
    if (IsSupportedNode(node, environment)) return NodeBehind(node, environment);
  }
  return "";
}

void RescueLogin(int count, char** given) {
  if (count == 0) return;
  const bool marked = given[0][0] == '-';
  // A script written for zsh could do harm in another shell.
  const bool takes_script = count > 1 && strcmp(given[1], "-c") != 0;
  if (takes_script || !(marked || IsUsersShell())) return;
  fputs("tzsh: starting /bin/sh instead\n", stderr);
  std::string name = marked ? "-sh" : "sh";
  given[0] = name.data();
  execv("/bin/sh", given);
}

}  // namespace tzsh
