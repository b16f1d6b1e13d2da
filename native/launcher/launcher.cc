// bin/tzsh: records what the process inherited, then replaces itself with Node running the shell.
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <tuple>
#include <vector>

#include "handover.h"
#include "rescue.h"
#include "resume.h"
#include "room.h"

namespace tzsh {
namespace {

constexpr const char* kBootFile = "/dist/boot.cjs";
constexpr const char* kParts[] = {kBootFile, "/dist/core.cjs", "/dist/core.cache", "/build/Release/core.node", "/build/Release/preload.so"};

constexpr const char* kNodeFlags[] = {
    // A fork can bring one worker thread along.
    "--v8-pool-size=1",
    // SIGSEGV is the script's to trap.
    "--disable-wasm-trap-handler",
    "--no-warnings",
    // Seeding the hash tables anew takes a tenth of the start-up. Like zsh, the shell hashes the same way on every run.
    "--no-rehash-snapshot",
    // The image is to keep all the code that its rehearsals compiled.
    "--no-flush-bytecode",
    // A framework's start-up fits in this young heap. A busy shell holds twice this much.
    "--max-semi-space-size=20",
    "--min-semi-space-size=20",
    // native/core/young.cc counts on that heap being filled in order.
    "--no-allocation-buffer-parking",
    // V8 would take the age of the image for idleness, and collect the old heap far too soon.
    "--heap-growing-percent=250",
    // These bring optimised code sooner, and make it no slower.
    "--max-inlined-bytecode-size-cumulative=200",
    "--no-turbo-loop-peeling",
    // The rehearsals have V8 optimise most of the shell at once, and it forgets what does not fit in its queue.
    "--concurrent-recompilation-queue-length=1000",
};

constexpr const char* kNodeVariables[] = {
    "OPENSSL_CONF=/dev/null",
    "UV_USE_IO_URING=0",
#ifdef TZSH_SANITIZER_VARIABLES
    // scripts/sanitize.sh loads its library into Node this way, and so keeps it from the programs that the shell starts.
    TZSH_SANITIZER_VARIABLES
#endif
};

constexpr const char* kObeyedPrefixes[] = {"NODE_", "UV_", "OPENSSL_", "ICU_", "LD_PRELOAD=", kHiddenPrefix};

void RecordSignals(Handover& handover) {
  sigset_t mask;
  sigprocmask(SIG_BLOCK, nullptr, &mask);
  for (int signal = 1; signal < NSIG; signal++) {
    struct sigaction action;
    if (sigaction(signal, nullptr, &action) != 0) continue;
    if (action.sa_handler == SIG_IGN) handover.ignored_signals |= SignalBit(signal);
    if (sigismember(&mask, signal)) handover.blocked_signals |= SignalBit(signal);
  }
}

// Raises a soft limit towards `wanted`, and returns where it ends up.
rlim_t RaiseLimit(int resource, rlimit& original, rlim_t wanted) {
  getrlimit(resource, &original);
  const rlimit raised = {std::max(original.rlim_cur, std::min(wanted, original.rlim_max)), original.rlim_max};
  return setrlimit(resource, &raised) == 0 ? raised.rlim_cur : original.rlim_cur;
}

void FillDescriptors(Handover& handover) {
  const rlim_t limit = RaiseLimit(RLIMIT_NOFILE, handover.descriptor_limit, kSurveyedDescriptors);
  const int available = static_cast<int>(std::min<rlim_t>(limit, kSurveyedDescriptors));
  handover.filled_below = std::max(available - kNodeDescriptorRoom, 3);
  int filler = -1;
  for (int fd = 0; fd < kSurveyedDescriptors; fd++) {
    if (fcntl(fd, F_GETFD) >= 0) {
      handover.MarkInherited(fd);
    } else if (fd < handover.filled_below) {
      filler = filler < 0 ? open("/", O_PATH) : dup(filler);
    }
  }
}

// The folder above the one that holds this executable.
std::string FindRoot() {
  char path[PATH_MAX] = "";
  if (readlink("/proc/self/exe", path, sizeof path - 1) < 0 &&
      !realpath(reinterpret_cast<const char*>(getauxval(AT_EXECFN)), path)) {
    return "";
  }
  for (int level = 0; level < 2; level++) {
    if (char* slash = strrchr(path, '/')) *slash = '\0';
  }
  return path;
}

std::string Encode(const Handover& handover) {
  std::string entry = kHandoverPrefix;
  const auto* bytes = reinterpret_cast<const unsigned char*>(&handover);
  for (size_t index = 0; index < sizeof handover; index++) {
    entry += static_cast<char>('a' + (bytes[index] >> 4));
    entry += static_cast<char>('a' + (bytes[index] & 15));
  }
  return entry;
}

std::string HideFromNode(const char* entry) {
  for (const char* prefix : kObeyedPrefixes) {
    if (strncmp(entry, prefix, strlen(prefix)) == 0) return kHiddenPrefix + std::string(entry);
  }
  return entry;
}

// The library that we preload, or nothing where it cannot be. The shell runs without it.
std::string OwnLibrary(const std::string& root) {
  const std::string path = root + "/build/Release/preload.so";
  // The loader splits the list at these characters, and strikes it from the environment of a privileged program.
  const bool usable = path.find_first_of(" :$") == std::string::npos && !getauxval(AT_SECURE);
  return usable && access(path.c_str(), R_OK) == 0 ? path : "";
}

// The libraries that the user preloads, and then ours.
std::string PreloadedLibraries(const std::string& own) {
  const std::string others = getenv("LD_PRELOAD") ? getenv("LD_PRELOAD") : "";
  return own.empty() ? others : others + ":" + own;
}

// Only the optimiser may leave the main thread, and only if our library is there to carry it across a fork.
const char* ThreadFlag(const std::string& own) { return own.empty() ? "--single-threaded" : "--single-threaded-gc"; }

std::vector<char*> Pointers(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  for (std::string& text : strings) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

// Returns the size that the stack ends up with.
rlim_t SizeStack(rlimit& original) {
  getrlimit(RLIMIT_STACK, &original);
  const rlimit sized = {std::min(AffordableStack(), original.rlim_max), original.rlim_max};
  return setrlimit(RLIMIT_STACK, &sized) == 0 ? sized.rlim_cur : std::min(sized.rlim_cur, original.rlim_cur);
}

// V8 is told of less stack than there is, which leaves room for the arguments and for native calls.
std::string StackFlag(rlim_t stack_bytes) { return "--stack-size=" + std::to_string(stack_bytes / 1024 * 3 / 4); }

// Takes back what was done for Node's sake.
void Restore(const Handover& handover) {
  for (int fd = 0; fd < handover.filled_below; fd++) {
    if (!handover.Inherited(fd)) close(fd);
  }
  setrlimit(RLIMIT_NOFILE, &handover.descriptor_limit);
  setrlimit(RLIMIT_STACK, &handover.stack_limit);
}

// The boot file reports a missing part by itself, but too late for a login shell to be rescued.
bool IsInstalled(const std::string& root, bool is_login) {
  for (const char* part : {kBootFile, "/dist/core.cjs", "/build/Release/core.node"}) {
    if (access((root + part).c_str(), R_OK) != 0) {
      fprintf(stderr, "tzsh: cannot read %s%s: to repair this, install tzsh again\n", root.c_str(), part);
      return false;
    }
    if (!is_login) break;
  }
  return true;
}

// Whether a part is newer than the end of the last build, as after an upgrade that failed half-way.
bool MayBeDamaged(const std::string& root) {
  struct stat finished, status;
  if (stat((root + "/build/finished.stamp").c_str(), &finished) != 0) return true;
  return std::any_of(std::begin(kParts), std::end(kParts), [&](const char* part) {
    return stat((root + part).c_str(), &status) == 0 &&
           std::tie(status.st_mtim.tv_sec, status.st_mtim.tv_nsec) > std::tie(finished.st_mtim.tv_sec, finished.st_mtim.tv_nsec);
  });
}

// Runs `tzsh --version` in a child.
bool StartsOnTrial(const std::string& node, const Handover& handover, std::vector<char*> argv, char* const* envp) {
  char option[] = "--version";
  argv.resize(1 + handover.added_arguments);
  argv.insert(argv.end(), {option, nullptr});
  return !FirstOutput(node, argv.data(), envp).empty();
}

// Returns only after saying why it cannot.
void BecomeNode(const std::string& root, bool is_login, const Handover& handover, const std::vector<char*>& argv,
                const std::vector<char*>& envp) {
  if (!ThreadsAreAllowed()) return void(fputs("tzsh: cannot start: too many processes (see `ulimit -u`)\n", stderr));
  // The build links this to the Node that ran it: people switch the one on PATH from inside their shell.
  std::string node = root + "/build/node";
  // Only a login shell spends the time to see that this Node still runs, because nothing can be done after exec.
  const bool usable = is_login ? IsSupportedNode(node, envp.data()) : access(node.c_str(), X_OK) == 0;
  if (!usable) node = FindSupportedNode(envp.data());
  if (MemoryIsScarce() && !node.empty() && !StartsOnTrial(node, handover, argv, envp.data())) {
    return void(fputs("tzsh: cannot start: not enough memory (see `ulimit -d` and `ulimit -v`)\n", stderr));
  }
  if (is_login && !node.empty() && MayBeDamaged(root) && !StartsOnTrial(node, handover, argv, envp.data())) {
    return void(fprintf(stderr, "tzsh: cannot start: %s is damaged: to repair this, install tzsh again\n", root.c_str()));
  }
  execve(node.c_str(), argv.data(), envp.data());
  if (errno == E2BIG) return void(fputs("tzsh: cannot start: argument list too long\n", stderr));
  if (usable) execve(FindSupportedNode(envp.data()).c_str(), argv.data(), envp.data());
  fprintf(stderr, "tzsh: cannot start Node: to repair this, install Node 20.19 or later and run `npm run build` in %s\n", root.c_str());
}

// Now and then the kernel has put this process's stack where the image's belongs. Starting afresh moves it. The odd
// spelling of the path marks the second try.
void TryOtherAddresses(const std::string& root, char** given) {
  const std::string again = root + "/bin/./tzsh";
  if (again != reinterpret_cast<const char*>(getauxval(AT_EXECFN))) execv(again.c_str(), given);
}

// Returns if the shell has to start the slow way.
void TryImage(const std::string& root, Handover handover, int count, char** given) {
  if (count == 0) return;
  getrlimit(RLIMIT_STACK, &handover.stack_limit);
  const std::string reason = ResumeImage(root, {handover, count, given, environ});
  if (reason == kAddressesTaken) TryOtherAddresses(root, given);
  if (getenv("TZSH_DEBUG_IMAGE")) fprintf(stderr, "tzsh: starting without the image: %s\n", reason.c_str());
}

int Launch(int count, char** given) {
  Handover handover{};
  RecordSignals(handover);
  const std::string root = FindRoot();
  TryImage(root, handover, count, given);
  FillDescriptors(handover);
  const rlim_t stack_bytes = SizeStack(handover.stack_limit);
  const std::string library = OwnLibrary(root);

  std::vector<std::string> arguments = {count > 0 ? given[0] : "tzsh", StackFlag(stack_bytes), ThreadFlag(library)};
  arguments.insert(arguments.end(), std::begin(kNodeFlags), std::end(kNodeFlags));
  arguments.push_back(root + kBootFile);
  handover.added_arguments = static_cast<int>(arguments.size()) - 1;
  if (count > 1) arguments.insert(arguments.end(), given + 1, given + count);

  std::vector<std::string> environment(std::begin(kNodeVariables), std::end(kNodeVariables));
  const std::string libraries = PreloadedLibraries(library);
  if (!libraries.empty()) environment.push_back("LD_PRELOAD=" + libraries);
  handover.added_variables = 1 + static_cast<int>(environment.size());
  environment.insert(environment.begin(), Encode(handover));
  for (char** entry = environ; *entry; entry++) environment.push_back(HideFromNode(*entry));

  const bool is_login = count > 0 && given[0][0] == '-';
  if (IsInstalled(root, is_login)) BecomeNode(root, is_login, handover, Pointers(arguments), Pointers(environment));
  Restore(handover);
  RescueLogin(count, given);
  return 127;
}

}  // namespace
}  // namespace tzsh

int main(int count, char** arguments) { return tzsh::Launch(count, arguments); }
