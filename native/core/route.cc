// The cache lines on the route from Enter to the next prompt, which the build has traced in the image. After a pause
// none of them is in the processor's caches, and it fetches them far sooner together than one by one.
#include <fcntl.h>

#include "core.h"

namespace tzsh {
namespace {

constexpr size_t kMostLines = 8192;

bool is_unread = false;
std::vector<const void*> lines;

// build/image.route holds the addresses. A wrong one does no harm, since a prefetch never faults.
void ReadRoute() {
  Dl_info addon;
  if (!dladdr(&lines, &addon)) return;
  const std::string path = addon.dli_fname;
  const Descriptor file(open((path.substr(0, path.rfind("Release/")) + "image.route").c_str(), O_RDONLY | O_CLOEXEC));
  lines.resize(kMostLines);
  const ssize_t bytes = read(file.get(), lines.data(), kMostLines * sizeof lines[0]);
  lines.resize(bytes < 0 ? 0 : bytes / sizeof lines[0]);
}

void PrefetchRoute() {
  constexpr int kForReading = 0, kSecondLevel = 2;
  if (std::exchange(is_unread, false)) ReadRoute();
  for (const void* line : lines) __builtin_prefetch(line, kForReading, kSecondLevel);
}

}  // namespace

void ExpectRoute() { is_unread = true; }

void ExportRoute(Napi::Object exports) { Export(exports, "prefetchRoute", PrefetchRoute); }

}  // namespace tzsh
