// libc's POSIX regular expressions.
#include <regex.h>

#include <memory>

#include "tzsh.h"

namespace {

using std::string;
using Expression = Napi::External<regex_t>;

string Describe(int error, const regex_t* expression) {
  char message[256];
  regerror(error, expression, message, sizeof message);
  return message;
}

// The expression and how many groups it has, or what is wrong with it.
Napi::Value Compile(Napi::Env env, string source, bool ignore_case) {
  auto expression = std::make_unique<regex_t>();
  const int error = regcomp(expression.get(), source.c_str(), REG_EXTENDED | (ignore_case ? REG_ICASE : 0));
  if (error != 0) return tzsh::To(env, Describe(error, expression.get()));
  const size_t groups = expression->re_nsub;
  return tzsh::Record(env).With("groups", groups).With("handle", Expression::New(env, expression.release()));
}

// Whether it matches, or what went wrong. `offsets` gets the start and end of the whole and of each group.
Napi::Value Match(Napi::Env env, Expression expression, string subject, Napi::Int32Array offsets) {
  static_assert(sizeof(regmatch_t) == 2 * sizeof(int32_t));
  auto* matches = reinterpret_cast<regmatch_t*>(offsets.Data());
  const int error = regexec(expression.Data(), subject.c_str(), offsets.ElementLength() / 2, matches, 0);
  return error == 0 || error == REG_NOMATCH ? tzsh::To(env, error == 0) : tzsh::To(env, Describe(error, expression.Data()));
}

void Free(Expression expression) { regfree(std::unique_ptr<regex_t>(expression.Data()).get()); }

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "compile", Compile);
  tzsh::Export(exports, "match", Match);
  tzsh::Export(exports, "free", Free);
  return exports;
}

}  // namespace

NODE_API_MODULE(regex, Initialize)
