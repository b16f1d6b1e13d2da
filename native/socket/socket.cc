// Stream sockets, for zsh/net/socket and zsh/net/tcp. An address crosses as the bytes of its sockaddr.
#include <netdb.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cstddef>
#include <memory>

#include "tzsh.h"

namespace {

using std::string;
using tzsh::Checked;

template <typename Address>
string Bytes(const Address& address, size_t length) {
  return string(reinterpret_cast<const char*>(&address), length);
}

// A copy that is aligned as the system wants it.
struct Address {
  explicit Address(const string& bytes) : length(bytes.copy(reinterpret_cast<char*>(&storage), sizeof storage)) {}
  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&storage); }
  sockaddr_storage storage{};
  socklen_t length;
};

Napi::Value LocalAddress(Napi::Env env, string path) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  if (path.size() >= sizeof address.sun_path) return tzsh::Failure(env, ENAMETOOLONG);
  path.copy(address.sun_path, path.size());
  return tzsh::To(env, Bytes(address, sizeof address));
}

// The addresses of a host, or without one those on which to listen. None if it is unknown.
std::vector<string> Resolve(std::optional<string> host, int port, bool version6) {
  addrinfo hints{};
  hints.ai_family = version6 ? AF_INET6 : AF_INET;
  hints.ai_socktype = SOCK_STREAM;
  hints.ai_flags = AI_PASSIVE | AI_NUMERICSERV;
  addrinfo* found = nullptr;
  std::vector<string> addresses;
  if (getaddrinfo(host ? host->c_str() : nullptr, std::to_string(port).c_str(), &hints, &found) != 0) return addresses;
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(found, freeaddrinfo);
  for (; found != nullptr; found = found->ai_next) addresses.push_back(Bytes(*found->ai_addr, found->ai_addrlen));
  return addresses;
}

// The host's name, or its number if it has none, and the port.
Napi::Value Describe(Napi::Env env, string bytes, bool lookUp) {
  const Address address(bytes);
  char host[NI_MAXHOST] = "";
  char port[NI_MAXSERV] = "0";
  const auto describe = [&](int flags) {
    return getnameinfo(address.get(), address.length, host, sizeof host, port, sizeof port, NI_NUMERICSERV | flags) == 0;
  };
  if (!lookUp || !describe(0)) describe(NI_NUMERICHOST);
  return tzsh::Record(env).With("host", string(host)).With("port", atoi(port));
}

std::optional<int> ServicePort(string name) {
  const servent* service = getservbyname(name.c_str(), "tcp");
  return service ? std::optional<int>(ntohs(service->s_port)) : std::nullopt;
}

// A socket of the address's family.
int Open(string bytes) {
  const int family = Address(bytes).storage.ss_family;
  const int fd = Checked(socket(family, SOCK_STREAM | SOCK_CLOEXEC, 0));
  const int on = 1;
  if (fd >= 0 && family != AF_UNIX) {
    setsockopt(fd, SOL_SOCKET, SO_OOBINLINE, &on, sizeof on);
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
  }
  return fd;
}

template <int (*kCall)(int, const sockaddr*, socklen_t)>
int WithAddress(int fd, string bytes) {
  const Address address(bytes);
  return Checked(kCall(fd, address.get(), address.length));
}

// Linux hands an error of a connection that was waiting to accept, though the listener is sound.
bool IsPeersFault(int error) {
  return error == ECONNABORTED || error == EPROTO || error == ENOPROTOOPT || error == ENETDOWN || error == ENETUNREACH ||
         error == ENONET || error == EHOSTDOWN || error == EHOSTUNREACH;
}

Napi::Value Accept(Napi::Env env, int listener) {
  sockaddr_storage peer{};
  socklen_t length = sizeof peer;
  int fd;
  do {
    fd = accept4(listener, reinterpret_cast<sockaddr*>(&peer), &length, SOCK_CLOEXEC);
  } while (fd < 0 && IsPeersFault(errno));
  if (fd < 0) return tzsh::Failure(env);
  const string path = peer.ss_family == AF_UNIX ? reinterpret_cast<sockaddr_un*>(&peer)->sun_path : "";
  return tzsh::Record(env).With("descriptor", fd).With("address", Bytes(peer, length)).With("path", path);
}

// Connecting again after a signal finds the first attempt still going on, or done.
int Connect(int fd, string bytes) {
  const int outcome = WithAddress<connect>(fd, bytes);
  return outcome == -EISCONN ? 0 : outcome == -EINPROGRESS || outcome == -EALREADY ? -ETIMEDOUT : outcome;
}

Napi::Value OwnAddress(Napi::Env env, int fd) {
  sockaddr_storage own{};
  socklen_t length = sizeof own;
  return getsockname(fd, reinterpret_cast<sockaddr*>(&own), &length) < 0 ? tzsh::Failure(env) : tzsh::To(env, Bytes(own, length));
}

// How long connecting or sending may wait; 0 is for ever.
int SetPatience(int fd, time_t seconds) {
  const timeval limit = {seconds, 0};
  return Checked(setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &limit, sizeof limit));
}

// One send, which may be short. A peer that has gone is an error and not a signal.
ssize_t Send(int fd, string data) {
  const ssize_t count = Checked(send(fd, data.data(), data.size(), MSG_NOSIGNAL));
  return count == -EAGAIN ? -ETIMEDOUT : count;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "localAddress", LocalAddress);
  tzsh::Export(exports, "resolve", Resolve);
  tzsh::Export(exports, "describe", Describe);
  tzsh::Export(exports, "servicePort", ServicePort);
  tzsh::Export(exports, "open", Open);
  tzsh::Export(exports, "connect", Connect);
  tzsh::Export(exports, "ownAddress", OwnAddress);
  tzsh::Export(exports, "setPatience", SetPatience);
  tzsh::Export(exports, "send", Send);
  tzsh::Export(exports, "bind", WithAddress<bind>);
  tzsh::Export(exports, "listen", +[](int fd) { return Checked(listen(fd, SOMAXCONN)); });
  tzsh::Export(exports, "accept", Accept);
  tzsh::Export(exports, "stopWriting", +[](int fd) { return Checked(shutdown(fd, SHUT_WR)); });
  return exports;
}

}  // namespace

NODE_API_MODULE(socket, Initialize)
