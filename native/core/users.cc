// User and group ids, and their databases.
#include <grp.h>
#include <pwd.h>

#include <algorithm>

#include "core.h"

namespace tzsh {
namespace {

Napi::Value Describe(Napi::Env env, const passwd* user) {
  if (!user) return env.Undefined();
  return Record(env)
      .With("name", user->pw_name)
      .With("uid", user->pw_uid)
      .With("gid", user->pw_gid)
      .With("home", user->pw_dir ? user->pw_dir : "")
      .With("shell", user->pw_shell ? user->pw_shell : "");
}

Napi::Value Describe(Napi::Env env, const group* entry) {
  if (!entry) return env.Undefined();
  return Record(env).With("name", entry->gr_name).With("gid", entry->gr_gid);
}

template <auto kById, auto kByName>
Napi::Value Find(Napi::Env env, Napi::Value key) {
  const std::string name = From<std::string>(key);
  const id_t id = From<id_t>(key);
  // A signal during a look-up over the network must not read as "no such user".
  while (true) {
    errno = 0;
    const auto* entry = key.IsNumber() ? kById(id) : kByName(name.c_str());
    if (entry || errno != EINTR) return Describe(env, entry);
  }
}

template <auto kRewind, auto kNext, auto kClose>
std::vector<Napi::Value> List(Napi::Env env) {
  std::vector<Napi::Value> entries;
  kRewind();
  while (const auto* entry = kNext()) entries.push_back(Describe(env, entry));
  kClose();
  return entries;
}

std::optional<std::string> LoginName() {
  const char* name = getlogin();
  return name ? std::optional<std::string>(name) : std::nullopt;
}

std::vector<gid_t> Groups() {
  std::vector<gid_t> groups(std::max(getgroups(0, nullptr), 0));
  groups.resize(std::max(getgroups(static_cast<int>(groups.size()), groups.data()), 0));
  return groups;
}

}  // namespace

void ExportUsers(Napi::Object exports) {
  Export(exports, "findUser", Find<getpwuid, getpwnam>);
  Export(exports, "findGroup", Find<getgrgid, getgrnam>);
  Export(exports, "allUsers", List<setpwent, getpwent, endpwent>);
  Export(exports, "allGroups", List<setgrent, getgrent, endgrent>);
  Export(exports, "getlogin", LoginName);
  Export(exports, "getuid", getuid);
  Export(exports, "geteuid", geteuid);
  Export(exports, "getgid", getgid);
  Export(exports, "getegid", getegid);
  Export(exports, "getgroups", Groups);
  Export(exports, "setuid", +[](uid_t uid) { return Noted(setuid(uid)); });
  Export(exports, "seteuid", +[](uid_t uid) { return Noted(seteuid(uid)); });
  Export(exports, "setgid", +[](gid_t gid) { return Noted(setgid(gid)); });
  Export(exports, "setegid", +[](gid_t gid) { return Noted(setegid(gid)); });
  Export(exports, "setresuid", +[](uid_t real, uid_t effective, uid_t saved) { return Noted(setresuid(real, effective, saved)); });
  Export(exports, "setresgid", +[](gid_t real, gid_t effective, gid_t saved) { return Noted(setresgid(real, effective, saved)); });
  Export(exports, "initgroups", +[](const std::string& name, gid_t gid) { return Noted(initgroups(name.c_str(), gid)); });
}

}  // namespace tzsh
