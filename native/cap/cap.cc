// POSIX capabilities, through libcap. They cross as text.
#include <memory>

#include "tzsh-library.h"
#include "tzsh.h"

namespace {

using std::string;

struct {
  tzsh::Library library;
  int (*free)(void*);
  void* (*from_text)(const char*);
  char* (*to_text)(void*, ssize_t*);
  void* (*get_proc)();
  int (*set_proc)(void*);
  void* (*get_file)(const char*);
  int (*set_file)(const char*, void*);
} cap;

using Owned = std::unique_ptr<void, int (*)(void*)>;

bool Load() {
  auto& library = cap.library;
  return library.Open({"libcap.so.2"}) && library.Bind(cap.free, "cap_free") &&
         library.Bind(cap.from_text, "cap_from_text") && library.Bind(cap.to_text, "cap_to_text") &&
         library.Bind(cap.get_proc, "cap_get_proc") && library.Bind(cap.set_proc, "cap_set_proc") &&
         library.Bind(cap.get_file, "cap_get_file") && library.Bind(cap.set_file, "cap_set_file");
}

Owned Parse(const string& text) { return Owned(cap.from_text(text.c_str()), cap.free); }

// The capabilities of a file, or without a path of this process.
Napi::Value Get(Napi::Env env, std::optional<string> path) {
  const Owned set(path ? cap.get_file(path->c_str()) : cap.get_proc(), cap.free);
  const Owned text(set ? cap.to_text(set.get(), nullptr) : nullptr, cap.free);
  return text ? tzsh::To(env, static_cast<const char*>(text.get())) : tzsh::Failure(env);
}

int Set(string text, std::optional<string> path) {
  const Owned set = Parse(text);
  if (!set) return -EINVAL;
  return tzsh::Checked(path ? cap.set_file(path->c_str(), set.get()) : cap.set_proc(set.get()));
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "load", Load);
  tzsh::Export(exports, "isValid", +[](string text) { return Parse(text) != nullptr; });
  tzsh::Export(exports, "get", Get);
  tzsh::Export(exports, "set", Set);
  return exports;
}

}  // namespace

NODE_API_MODULE(cap, Initialize)
