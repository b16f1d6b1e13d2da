// GDBM databases, through libgdbm.
#include <cstdlib>
#include <memory>

#include "tzsh-library.h"
#include "tzsh.h"

namespace {

using std::string;
using Database = Napi::External<void>;

struct Datum {
  char* bytes;
  int size;
};

// From gdbm.h.
constexpr int kReader = 0, kWriter = 2, kSynchronous = 0x20, kReplace = 1, kItemNotFound = 15;

struct {
  tzsh::Library library;
  void* (*open)(int, const char*, int, int, void (*)(const char*));
  int (*close)(void*);
  Datum (*fetch)(void*, Datum);
  int (*store)(void*, Datum, Datum, int);
  int (*remove)(void*, Datum);
  Datum (*first)(void*);
  Datum (*next)(void*, Datum);
  int* (*error)();
  const char* (*describe)(int);
} gdbm;

bool Load() {
  auto& library = gdbm.library;
  return library.Open({"libgdbm.so.6", "libgdbm.so.5"}) && library.Bind(gdbm.open, "gdbm_fd_open") &&
         library.Bind(gdbm.close, "gdbm_close") && library.Bind(gdbm.fetch, "gdbm_fetch") &&
         library.Bind(gdbm.store, "gdbm_store") && library.Bind(gdbm.remove, "gdbm_delete") &&
         library.Bind(gdbm.first, "gdbm_firstkey") && library.Bind(gdbm.next, "gdbm_nextkey") &&
         library.Bind(gdbm.error, "gdbm_errno_location") && library.Bind(gdbm.describe, "gdbm_strerror");
}

Datum Lend(string& bytes) { return {bytes.data(), static_cast<int>(bytes.size())}; }

std::optional<string> Take(Datum datum) {
  const std::unique_ptr<char, void (*)(void*)> owner(datum.bytes, free);
  return owner ? std::optional<string>(std::in_place, datum.bytes, datum.size) : std::nullopt;
}

Napi::Value Open(Napi::Env env, int fd, string path, bool writable) {
  void* database = gdbm.open(fd, path.c_str(), 0, (writable ? kWriter : kReader) | kSynchronous, nullptr);
  return database ? Database::New(env, database) : env.Undefined();
}

std::optional<string> Fetch(Database database, string key) { return Take(gdbm.fetch(database.Data(), Lend(key))); }

bool Store(Database database, string key, string value) {
  return gdbm.store(database.Data(), Lend(key), Lend(value), kReplace) == 0;
}

bool Remove(Database database, string key) { return gdbm.remove(database.Data(), Lend(key)) == 0 || *gdbm.error() == kItemNotFound; }

std::vector<string> Keys(Database database) {
  std::vector<string> keys;
  for (auto key = Take(gdbm.first(database.Data())); key; key = Take(gdbm.next(database.Data(), Lend(*key)))) {
    keys.push_back(*key);
  }
  return keys;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "load", Load);
  tzsh::Export(exports, "open", Open);
  tzsh::Export(exports, "close", +[](Database database) { gdbm.close(database.Data()); });
  tzsh::Export(exports, "fetch", Fetch);
  tzsh::Export(exports, "store", Store);
  tzsh::Export(exports, "remove", Remove);
  tzsh::Export(exports, "keys", Keys);
  tzsh::Export(exports, "lastError", +[] { return string(gdbm.describe(*gdbm.error())); });
  return exports;
}

}  // namespace

NODE_API_MODULE(gdbm, Initialize)
