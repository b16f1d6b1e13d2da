#include "resume.h"

#include <fcntl.h>
#include <sys/auxv.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "room.h"

namespace tzsh {
namespace {

using namespace image;

// Enough for all that comes before the pages.
constexpr size_t kTableBytes = 128 << 10;

// The loader and the C library read these as a process starts, which a resumed one did long ago.
constexpr const char* kStartUpPrefixes[] = {"LD_", "GLIBC_TUNABLES=", "GCONV_PATH=", "TZSH_NO_IMAGE="};

const char* FindStartUpVariable(char** environment) {
  for (char** entry = environment; *entry; entry++) {
    for (const char* prefix : kStartUpPrefixes) {
      if (strncmp(*entry, prefix, strlen(prefix)) == 0 && (*entry)[strlen(*entry) - 1] != '=') return *entry;
    }
  }
  return nullptr;
}

// Descriptors that are closed together.
struct Descriptors : std::vector<int> {
  ~Descriptors() { CloseAll(); }
  void CloseAll() {
    for (const int fd : *this) close(fd);
    clear();
  }
  int Add(int fd) { return fd < 0 ? fd : emplace_back(fd); }
};

template <typename Record>
struct Table {
  const Record* first = nullptr;
  size_t count = 0;
  const Record* begin() const { return first; }
  const Record* end() const { return first + count; }
};

class Image {
 public:
  // Each step gives the reason why it failed, or nothing.
  std::string Open(const std::string& root);
  std::string OpenFiles();
  std::string MapMemory();
  std::string OpenChannels();
  std::string Enter(const Arrival& arrival);

  ~Image() {
    for (const Region* region : claimed_) munmap(reinterpret_cast<void*>(region->address), region->bytes);
  }

 private:
  const Header& header() const { return *reinterpret_cast<const Header*>(tables_); }
  const char* PathAt(uint64_t offset) const { return tables_ + std::min(offset, kTableBytes - 1); }
  bool Map(const Region& region);
  bool Copy(const Region& region) const;
  bool Place(int fd, int number);
  bool OpenChannel(const Channel& channel);

  const char* tables_ = nullptr;
  Table<File> files_;
  Table<Region> regions_;
  Table<Channel> channels_;
  Descriptors open_files_;
  Descriptors open_channels_;
  std::vector<const Region*> claimed_;
};

std::string Image::Open(const std::string& root) {
  const int fd = open_files_.Add(open((root + "/build/image").c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status;
  if (fd < 0 || fstat(fd, &status) != 0) return "there is none";
  const auto bytes = static_cast<uint64_t>(status.st_size);
  void* start = bytes < kTableBytes ? MAP_FAILED : mmap(nullptr, kTableBytes, PROT_READ, MAP_PRIVATE, fd, 0);
  if (start == MAP_FAILED) return "it is damaged";
  tables_ = static_cast<const char*>(start);
  if (memcmp(header().magic, kMagic, sizeof kMagic) != 0 || header().image_bytes != bytes) return "it is damaged";
  if (root != PathAt(header().root_path)) return "it was made in another folder";
  if (header().departure.processor != ThisProcessor()) return "it was made on another processor";
  files_ = {reinterpret_cast<const File*>(&header() + 1), header().file_count};
  regions_ = {reinterpret_cast<const Region*>(files_.end()), header().region_count};
  channels_ = {reinterpret_cast<const Channel*>(regions_.end()), header().channel_count};
  return "";
}

std::string Image::OpenFiles() {
  int64_t last_mapped = 0;
  for (const Region& region : regions_) last_mapped = std::max(last_mapped, region.file);
  for (int64_t index = 1; index < static_cast<int64_t>(files_.count); index++) {
    const File& file = files_.first[index];
    const char* path = PathAt(file.path);
    struct stat status;
    const int failure = index <= last_mapped ? fstat(open_files_.Add(open(path, O_RDONLY | O_CLOEXEC)), &status) : stat(path, &status);
    if (failure || status.st_size != file.bytes || status.st_mtime != file.modified) return std::string(path) + " has changed";
  }
  return "";
}

bool Image::Map(const Region& region) {
  const bool claims = region.file == Region::kClaim;
  const int64_t file = region.file == Region::kHugeImage ? 0 : region.file;
  const int fd = file < 0 ? -1 : open_files_[file];
  const int flags = MAP_PRIVATE | MAP_NORESERVE | (fd < 0 ? MAP_ANONYMOUS : 0) | (claims ? MAP_FIXED_NOREPLACE : MAP_FIXED);
  void* wanted = reinterpret_cast<void*>(region.address);
  void* given = mmap(wanted, region.bytes, static_cast<int>(region.protection), flags, fd, region.offset);
  if (given != wanted) {
    // An old kernel takes the address as a mere hint.
    if (given != MAP_FAILED) munmap(given, region.bytes);
    return false;
  }
  if (claims) claimed_.push_back(&region);
  if (region.file == Region::kHugeZeros || region.file == Region::kHugeImage) madvise(given, region.bytes, MADV_HUGEPAGE);
  return true;
}

bool Image::Copy(const Region& region) const {
  const ssize_t count = pread(open_files_[0], reinterpret_cast<void*>(region.address), region.bytes, region.offset);
  return count == static_cast<ssize_t>(region.bytes);
}

std::string Image::MapMemory() {
  for (const Region& region : regions_) {
    if (region.file == Region::kCopy && !Copy(region)) return "it cannot be read";
    if (region.file != Region::kCopy && !Map(region)) return kAddressesTaken;
  }
  open_files_.CloseAll();
  return "";
}

// Moves a new descriptor to `number`, which must be free.
bool Image::Place(int fd, int number) {
  const int copy = open_channels_.Add(fcntl(fd, F_DUPFD_CLOEXEC, number));
  close(fd);
  return copy == number;
}

bool Image::OpenChannel(const Channel& channel) {
  if (channel.kind == Channel::kPoller) return Place(epoll_create1(0), channel.descriptor);
  if (channel.kind == Channel::kCounter) return Place(eventfd(0, EFD_NONBLOCK), channel.descriptor);
  int ends[2];
  if (pipe2(ends, static_cast<int>(channel.flags)) != 0) return false;
  const std::string unread(channel.unread, '\0');
  const bool filled = unread.empty() || write(ends[1], unread.data(), unread.size()) == channel.unread;
  const bool placed[] = {Place(ends[0], channel.descriptor), Place(ends[1], channel.writer)};
  return filled && placed[0] && placed[1];
}

std::string Image::OpenChannels() {
  const bool opened = std::all_of(channels_.begin(), channels_.end(), [&](const Channel& one) { return OpenChannel(one); });
  return opened ? "" : "its descriptors are not free";
}

// With the thread pointer go errno and the stack's canary, so nothing of the launcher's may run after it has moved.
std::string Image::Enter([[maybe_unused]] const Arrival& arrival) {
#ifdef __x86_64__
  constexpr int kSetThreadPointer = 0x1002;
  const Departure& departure = header().departure;
  if (syscall(SYS_arch_prctl, kSetThreadPointer, departure.thread_pointer) == 0) departure.resume(&arrival);
#endif
  return "this system cannot resume it";
}

}  // namespace

std::string ResumeImage(const std::string& root, const Arrival& arrival) {
  if (getauxval(AT_SECURE)) return "the shell is privileged";
  if (const char* entry = FindStartUpVariable(arrival.environment)) return std::string("the environment has ") + entry;
  if (MemoryIsLimited()) return "memory is limited";
  Image image;
  std::string reason = image.Open(root);
  for (const auto step : {&Image::OpenFiles, &Image::MapMemory, &Image::OpenChannels}) {
    if (reason.empty()) reason = (image.*step)();
  }
  return reason.empty() ? image.Enter(arrival) : reason;
}

}  // namespace tzsh
