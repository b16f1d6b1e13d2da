// What the preloaded library's heap offers the core addon, which finds it by dlsym.
#pragma once

#pragma GCC visibility push(default)

// Before an image is made: gives back the memory that is not in use.
extern "C" void TzshFreezeHeap();

// In a process resumed from that image.
extern "C" void TzshThawHeap();

#pragma GCC visibility pop
