// The memory calls themselves, which this library hides libc's versions of. Linux only.
#pragma once

#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace tzsh::kernel {

inline void* Map(void* address, size_t length, int protection, int flags, int fd = -1, off64_t offset = 0) {
  return reinterpret_cast<void*>(syscall(SYS_mmap, address, length, protection, flags, fd, offset));
}

inline int Unmap(void* address, size_t length) { return syscall(SYS_munmap, address, length); }

inline int Protect(void* address, size_t length, int protection) {
  return syscall(SYS_mprotect, address, length, protection);
}

inline int Advise(void* address, size_t length, int advice) { return syscall(SYS_madvise, address, length, advice); }

}  // namespace tzsh::kernel
