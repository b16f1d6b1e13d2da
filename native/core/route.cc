// The cache lines on the route from Enter to the next prompt, which the build has traced in the image. After a pause
// none of them is in the processor's caches, and it fetches them far sooner together than one by one.
#include <fcntl.h>

#include "core.h"

namespace tzsh {
namespace {

constexpr size_t kMostLines = 8192, kLineBytes = 64;
// About what the shell allocates on the way.
constexpr size_t kAllocatedBytes = 12 << 10;

bool is_unread = false;
std::vector<const void*> lines;
// The second leg is needed only after the shell's first write, and the terminal can be waking while it is fetched.
size_t fetched = 0;

// build/image.route holds the addresses, with a null before the second leg. A wrong one does no harm, since a prefetch
// never faults.
void ReadRoute() {
  Dl_info addon;
  if (!dladdr(&lines, &addon)) return;
  const std::string path = addon.dli_fname;
  const Descriptor file(open((path.substr(0, path.rfind("Release/")) + "image.route").c_str(), O_RDONLY | O_CLOEXEC));
  lines.resize(kMostLines);
  const ssize_t bytes = read(file.get(), lines.data(), kMostLines * sizeof lines[0]);
  lines.resize(bytes < 0 ? 0 : bytes / sizeof lines[0]);
}

void Prefetch(const void* line) {
  constexpr int kForReading = 0, kSecondLevel = 2;
  __builtin_prefetch(line, kForReading, kSecondLevel);
}

}  // namespace

void ExpectRoute() { is_unread = true; }

void StartRoute(Napi::Env env) {
  if (std::exchange(is_unread, false)) ReadRoute();
  const auto* fresh = reinterpret_cast<const char*>(NextAddress(env));
  for (size_t offset = 0; offset < kAllocatedBytes; offset += kLineBytes) Prefetch(fresh + offset);
  for (fetched = 0; fetched < lines.size() && lines[fetched];) Prefetch(lines[fetched++]);
}

void ContinueRoute() {
  while (fetched < lines.size()) Prefetch(lines[fetched++]);
}

}  // namespace tzsh
