// The shell's own code, mapped and not read: most of it is never looked at in one run.
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "core.h"

// In every supported Node, though its headers declare it only for later versions of the interface.
extern "C" napi_status node_api_create_external_string_latin1(napi_env, char*, size_t, napi_finalize, void*, napi_value*, bool*);

namespace tzsh {
namespace {

// The mapping lasts as long as the process. The build replaces these files by renaming, and never rewrites one.
std::optional<std::string_view> Map(const Napi::String& path) {
  const Descriptor file(open(path.Utf8Value().c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status;
  const bool opened = file.get() >= 0 && fstat(file.get(), &status) == 0;
  void* start = opened ? mmap(nullptr, status.st_size, PROT_READ, MAP_PRIVATE, file.get(), 0) : MAP_FAILED;
  if (start != MAP_FAILED) return std::string_view(static_cast<char*>(start), status.st_size);
  Fail();
  return std::nullopt;
}

Napi::Value MapText(Napi::Env env, Napi::String path) {
  const auto bytes = Map(path);
  napi_value text;
  bool copied;
  if (!bytes || node_api_create_external_string_latin1(env, const_cast<char*>(bytes->data()), bytes->size(), nullptr, nullptr,
                                                       &text, &copied) != napi_ok) {
    return env.Undefined();
  }
  return Napi::Value(env, text);
}

Napi::Value MapBytes(Napi::Env env, Napi::String path) {
  const auto bytes = Map(path);
  if (!bytes) return env.Undefined();
  return Napi::Uint8Array::New(env, bytes->size(), Napi::ArrayBuffer::New(env, const_cast<char*>(bytes->data()), bytes->size()), 0);
}

}  // namespace

void ExportMapping(Napi::Object exports) {
  Export(exports, "mapText", MapText);
  Export(exports, "mapBytes", MapBytes);
}

}  // namespace tzsh
