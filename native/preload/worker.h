// What the preloaded library offers the core addon, which finds it by dlsym.
#pragma once

#pragma GCC visibility push(default)

// Whether V8's worker thread has come to wait for its first task. The other calls need that.
extern "C" bool TzshFindWorker();

// Keeps the worker waiting, with no lock in hand. False, and nothing is held, while it is at work.
extern "C" bool TzshHoldWorker();

// Lets it go on. In the child of a fork, a new thread takes its place at the first task.
extern "C" void TzshReleaseWorker(bool in_child);

#pragma GCC visibility pop
