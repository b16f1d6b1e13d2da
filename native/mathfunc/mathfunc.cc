// The C library's mathematical functions, so that results agree with other programs' to the last digit.
#include <math.h>
#include <stdlib.h>

#include "tzsh.h"

namespace {

using Unary = double (*)(double);
using Binary = double (*)(double, double);

#define NAMED(name) {#name, name}
const std::pair<const char*, Unary> kUnary[] = {
    NAMED(acos),  NAMED(acosh), NAMED(asin), NAMED(asinh),  NAMED(atan), NAMED(atanh), NAMED(cbrt),  NAMED(ceil),
    NAMED(cos),   NAMED(cosh),  NAMED(erf),  NAMED(erfc),   NAMED(exp),  NAMED(expm1), NAMED(fabs),  NAMED(floor),
    NAMED(j0),    NAMED(j1),    NAMED(log),  NAMED(lgamma), NAMED(log2), NAMED(log10), NAMED(log1p), NAMED(logb),
    NAMED(rint),  NAMED(sin),   NAMED(sinh), NAMED(sqrt),   NAMED(tan),  NAMED(tanh),  NAMED(y0),    NAMED(y1),
    {"gamma", tgamma},
};
const std::pair<const char*, Binary> kBinary[] = {NAMED(copysign), NAMED(fmod), NAMED(hypot), NAMED(nextafter)};
#undef NAMED

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  auto unary = Napi::Object::New(env), binary = Napi::Object::New(env);
  for (const auto& [name, function] : kUnary) tzsh::Export(unary, name, function);
  for (const auto& [name, function] : kBinary) tzsh::Export(binary, name, function);
  exports.Set("unary", unary);
  exports.Set("binary", binary);
  tzsh::Export(exports, "atan2", +[](double y, double x) { return atan2(y, x); });
  tzsh::Export(exports, "ilogb", +[](double x) { return ilogb(x); });
  tzsh::Export(exports, "jn", +[](int order, double x) { return jn(order, x); });
  tzsh::Export(exports, "yn", +[](int order, double x) { return yn(order, x); });
  tzsh::Export(exports, "ldexp", +[](double x, int power) { return ldexp(x, power); });
  tzsh::Export(exports, "signgam", +[] { return signgam; });
  tzsh::Export(exports, "rand", +[] { return rand(); });
  return exports;
}

}  // namespace

NODE_API_MODULE(mathfunc, Initialize)
