// Keeps from Node two things of the kernel's that an image could not hold. Node does as well without either.
#include <dlfcn.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdarg>

namespace {

constexpr long kSetUpRing = 425;
std::atomic<decltype(&syscall)> real_syscall;

int Refuse() {
  errno = ENOSYS;
  return -1;
}

}  // namespace

#pragma GCC visibility push(default)

// The keys with which V8 would protect its compiled code.
extern "C" int pkey_alloc(unsigned, unsigned) noexcept { return Refuse(); }

// io_uring, which later versions of libuv set up whatever the environment says.
extern "C" long syscall(long number, ...) noexcept {
  if (number == kSetUpRing) return Refuse();
  long arguments[6];
  va_list list;
  va_start(list, number);
  for (long& argument : arguments) argument = va_arg(list, long);
  va_end(list);
  if (!real_syscall) real_syscall = reinterpret_cast<decltype(&syscall)>(dlsym(RTLD_NEXT, "syscall"));
  return real_syscall.load()(number, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], arguments[5]);
}

#pragma GCC visibility pop
