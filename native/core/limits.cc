// Resource limits. The interpreter needs a large stack, so the user's stack limit binds only programs.
#include <algorithm>

#include "core.h"

namespace tzsh {
namespace {

std::optional<rlimit> stack_limit;
std::optional<rlimit> child_limits[RLIM_NLIMITS];

rlimit ShellLimit(int resource) {
  if (resource == RLIMIT_STACK && stack_limit) return *stack_limit;
  rlimit limit = {};
  getrlimit(resource, &limit);
  return limit;
}

int SetStackLimit(const rlimit& limit) {
  if (limit.rlim_cur > limit.rlim_max) return Fail(EINVAL);
  if (limit.rlim_max > ShellLimit(RLIMIT_STACK).rlim_max && geteuid() != 0) return Fail(EPERM);
  rlimit real;
  getrlimit(RLIMIT_STACK, &real);
  real.rlim_max = std::max(real.rlim_max, limit.rlim_max);
  if (setrlimit(RLIMIT_STACK, &real) < 0) return Fail();
  stack_limit = limit;
  return 0;
}

int SetShellLimit(int resource, const rlimit& limit) {
  const int status = resource == RLIMIT_STACK ? SetStackLimit(limit) : Noted(setrlimit(resource, &limit));
  if (status == 0) child_limits[resource].reset();
  return status;
}

bool IsResource(int resource) { return resource >= 0 && resource < RLIM_NLIMITS; }

Record GetLimit(Napi::Env env, int resource, bool children) {
  const rlimit limit = children && IsResource(resource) && child_limits[resource] ? *child_limits[resource] : ShellLimit(resource);
  return Record(env)
      .With("soft", Napi::BigInt::New(env, uint64_t{limit.rlim_cur}))
      .With("hard", Napi::BigInt::New(env, uint64_t{limit.rlim_max}));
}

int SetLimit(int resource, bool children, rlim_t soft, rlim_t hard) {
  if (!IsResource(resource)) return Fail(EINVAL);
  if (!children) return SetShellLimit(resource, {soft, hard});
  child_limits[resource] = {soft, hard};
  return 0;
}

}  // namespace

void RememberStackLimit(const rlimit& limit) { stack_limit = limit; }

void AdoptChildLimits() {
  for (int resource = 0; resource < RLIM_NLIMITS; resource++) {
    if (child_limits[resource]) SetShellLimit(resource, rlimit(*child_limits[resource]));
  }
}

void ApplyProgramLimits() {
  if (stack_limit) setrlimit(RLIMIT_STACK, &*stack_limit);
  for (int resource = 0; resource < RLIM_NLIMITS; resource++) {
    if (child_limits[resource]) setrlimit(resource, &*child_limits[resource]);
  }
}

void ExportLimits(Napi::Object exports) {
  Export(exports, "getLimit", GetLimit);
  Export(exports, "setLimit", SetLimit);
}

}  // namespace tzsh
