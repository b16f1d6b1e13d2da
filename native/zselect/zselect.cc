// poll, which unlike select has no highest descriptor.
#include <poll.h>

#include "tzsh.h"

namespace {

// What happened to each descriptor, of the events asked for it.
Napi::Value Poll(Napi::Env env, std::vector<int> descriptors, std::vector<short> events, int milliseconds) {
  std::vector<pollfd> requests;
  for (size_t index = 0; index < descriptors.size() && index < events.size(); index++) {
    requests.push_back({descriptors[index], events[index], 0});
  }
  if (poll(requests.data(), requests.size(), milliseconds) < 0) return tzsh::Failure(env);
  for (size_t index = 0; index < requests.size(); index++) events[index] = requests[index].revents;
  return tzsh::To(env, events);
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("asks", tzsh::Record(env).With("r", POLLIN).With("w", POLLOUT).With("e", POLLPRI));
  // What select would count as each condition.
  exports.Set("answers", tzsh::Record(env).With("r", POLLIN | POLLHUP | POLLERR).With("w", POLLOUT | POLLERR).With("e", POLLPRI));
  tzsh::Export(exports, "poll", Poll);
  return exports;
}

}  // namespace

NODE_API_MODULE(zselect, Initialize)
