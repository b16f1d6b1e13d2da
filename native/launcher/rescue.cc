#include "rescue.h"

#include <fcntl.h>
#include <pwd.h>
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
constexpr unsigned kSecondsToAnswer = 10;
constexpr const char* kUsualFolders = "/usr/local/bin:/usr/bin";

bool IsSupported(const std::string& node, char* const* environment) {
  int ends[2];
  if (access(node.c_str(), X_OK) != 0 || pipe2(ends, O_CLOEXEC) != 0) return false;
  const pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    alarm(kSecondsToAnswer);
    execle(node.c_str(), node.c_str(), "--version", nullptr, environment);
    _exit(127);
  }
  close(ends[1]);
  char answer[32] = "";
  const bool answered = read(ends[0], answer, sizeof answer - 1) > 0;
  close(ends[0]);
  if (child > 0) waitpid(child, nullptr, 0);
  std::pair<int, int> version;
  return answered && sscanf(answer, "v%d.%d", &version.first, &version.second) == 2 && version >= kOldestNode;
}

// sshd, scp and `su -c` start a user's shell under its plain name.
bool IsUsersShell() {
  const passwd* user = getpwuid(getuid());
  struct stat own, listed;
  return user && stat(user->pw_shell, &listed) == 0 && stat("/proc/self/exe", &own) == 0 &&
         own.st_dev == listed.st_dev && own.st_ino == listed.st_ino;
}

}  // namespace

std::string FindSupportedNode(char* const* environment) {
  const char* path = getenv("PATH");
  const std::string folders = std::string(path ? path : "") + ":" + kUsualFolders + ":";
  for (size_t start = 0, end; (end = folders.find(':', start)) != std::string::npos; start = end + 1) {
    // A relative folder would run whatever lies in the working directory.
    if (folders[start] != '/') continue;
    const std::string node = folders.substr(start, end - start) + "/node";
    if (IsSupported(node, environment)) return node;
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
