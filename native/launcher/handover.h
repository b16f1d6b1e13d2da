// What the launcher tells the core addon about the process as it was before Node changed it.
#pragma once

#include <sys/resource.h>

#include <cstdint>

namespace tzsh {

// The first entry of Node's environment is this name, then a Handover's bytes as pairs of letters a-p.
constexpr char kHandoverPrefix[] = "TZSH_HANDOVER=";

// Goes before each inherited variable that Node would obey.
constexpr char kHiddenPrefix[] = "TZSH_HIDDEN_";

// Node opens its own descriptors from here up, because the launcher fills all below.
constexpr int kNodeDescriptorBase = 256;
constexpr int kNodeDescriptorRoom = 32;
constexpr int kSurveyedDescriptors = kNodeDescriptorBase + kNodeDescriptorRoom;

struct Handover {
  // Bit n - 1 stands for signal n.
  uint64_t ignored_signals;
  uint64_t blocked_signals;
  rlimit stack_limit;
  rlimit descriptor_limit;
  // How many arguments (after the first) and environment entries are the launcher's own.
  int added_arguments;
  int added_variables;
  // Every descriptor below this is either inherited or a filler.
  int filled_below;
  uint8_t inherited_descriptors[kSurveyedDescriptors / 8];

  bool Inherited(int fd) const { return (inherited_descriptors[fd / 8] >> (fd % 8)) & 1; }
  void MarkInherited(int fd) { inherited_descriptors[fd / 8] |= 1 << (fd % 8); }
};

constexpr uint64_t SignalBit(int signal) { return uint64_t{1} << (signal - 1); }

}  // namespace tzsh
