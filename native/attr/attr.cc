// Linux's extended attributes. With `link`, each call is about a symbolic link itself.
#include <linux/limits.h>
#include <sys/xattr.h>

#include "tzsh.h"

namespace {

using std::string;

// The kernel's own limit is the buffer's size, so what is read can never have outgrown it.
template <typename Read>
Napi::Value ReadWhole(Napi::Env env, size_t limit, Read read) {
  string bytes(limit, '\0');
  const ssize_t length = read(bytes.data(), limit);
  return length < 0 ? tzsh::Failure(env) : tzsh::To(env, std::string_view(bytes.data(), length));
}

Napi::Value Get(Napi::Env env, string path, string name, bool link) {
  return ReadWhole(env, XATTR_SIZE_MAX, [&](char* buffer, size_t size) {
    return (link ? lgetxattr : getxattr)(path.c_str(), name.c_str(), buffer, size);
  });
}

Napi::Value List(Napi::Env env, string path, bool link) {
  return ReadWhole(env, XATTR_LIST_MAX, [&](char* buffer, size_t size) {
    return (link ? llistxattr : listxattr)(path.c_str(), buffer, size);
  });
}

int Set(string path, string name, string value, bool link) {
  return tzsh::Checked((link ? lsetxattr : setxattr)(path.c_str(), name.c_str(), value.data(), value.size(), 0));
}

int Remove(string path, string name, bool link) {
  return tzsh::Checked((link ? lremovexattr : removexattr)(path.c_str(), name.c_str()));
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "get", Get);
  tzsh::Export(exports, "list", List);
  tzsh::Export(exports, "set", Set);
  tzsh::Export(exports, "remove", Remove);
  return exports;
}

}  // namespace

NODE_API_MODULE(attr, Initialize)
