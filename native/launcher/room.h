// Whether the user's limits leave Node room to start. Where they do not, it would abort with a dump of its stack.
#pragma once

#include <sys/resource.h>

namespace tzsh {

// The stack that the shell can afford. Each of Node's threads reserves as much again, which counts as memory in use.
rlim_t AffordableStack();

// Whether a limit on memory leaves less than the largest stack.
bool MemoryIsLimited();

// Whether a limit on memory is so low that only a trial can tell if Node starts.
bool MemoryIsScarce();

// Whether the limit on processes, which counts threads, allows those of Node.
bool ThreadsAreAllowed();

}  // namespace tzsh
