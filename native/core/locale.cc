// The locale: its encoding and character classes.
#include <langinfo.h>

#include <climits>
#include <clocale>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <cwctype>

#include "core.h"

namespace tzsh {
namespace {

enum Fact { kMultibyte, kUtf8, kCollatesByBytes, kFactCount };
uint8_t facts[kFactCount] = {false, false, true};

void UpdateFacts() {
  const std::string_view collation = setlocale(LC_COLLATE, nullptr);
  facts[kMultibyte] = MB_CUR_MAX > 1;
  facts[kUtf8] = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
  facts[kCollatesByBytes] = collation == "C" || collation == "POSIX" || collation.substr(0, 2) == "C.";
}

std::optional<std::string> SetLocale(const std::string& category, const std::string& name) {
  constexpr std::pair<std::string_view, int> kCategories[] = {
      {"LC_ALL", LC_ALL},           {"LC_COLLATE", LC_COLLATE}, {"LC_CTYPE", LC_CTYPE},
      {"LC_MESSAGES", LC_MESSAGES}, {"LC_NUMERIC", LC_NUMERIC}, {"LC_TIME", LC_TIME},
  };
  for (const auto& [known, number] : kCategories) {
    const char* chosen = known == category ? setlocale(number, name.c_str()) : nullptr;
    if (!chosen) continue;
    const std::string result = chosen;
    UpdateFacts();
    return result;
  }
  return std::nullopt;
}

void SetLibcVariable(const std::string& name, const std::optional<std::string>& value) {
  value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
  if (name == "TZ") tzset();
}

int DecodeCharacter(const std::string& bytes) {
  mbstate_t state = {};
  wchar_t code = 0;
  const int length = static_cast<int>(mbrtowc(&code, bytes.data(), bytes.size(), &state));
  results[0] = code;
  return length;
}

std::optional<std::string> EncodeCharacter(wchar_t code) {
  mbstate_t state = {};
  char bytes[MB_LEN_MAX];
  const size_t length = wcrtomb(bytes, code, &state);
  return length == static_cast<size_t>(-1) ? std::nullopt : std::optional(std::string(bytes, length));
}

}  // namespace

void ExportLocale(Napi::Object exports) {
  exports.Set("localeFacts", Share(exports.Env(), facts));
  Export(exports, "setLocale", SetLocale);
  Export(exports, "setLibcVariable", SetLibcVariable);
  Export(exports, "codeset", +[] { return nl_langinfo(CODESET); });
  Export(exports, "decimalPoint", +[] { return nl_langinfo(RADIXCHAR); });
  Export(exports, "thousandsSeparator", +[] { return nl_langinfo(THOUSEP); });
  Export(exports, "decodeCharacter", DecodeCharacter);
  Export(exports, "encodeCharacter", EncodeCharacter);
  Export(exports, "wcwidth", wcwidth);
  Export(exports, "isInClass", +[](wint_t code, const std::string& name) { return iswctype(code, wctype(name.c_str())) != 0; });
  Export(exports, "towupper", towupper);
  Export(exports, "towlower", towlower);
}

}  // namespace tzsh
