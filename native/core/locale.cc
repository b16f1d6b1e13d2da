// The locale: its encoding, character classes and collation.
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

// libc stops at a NUL, so text is collated piece by piece.
int Collate(const std::string& left, const std::string& right) {
  size_t at_left = 0, at_right = 0;
  while (at_left <= left.size() && at_right <= right.size()) {
    if (const int order = strcoll(&left[at_left], &right[at_right])) return order;
    at_left += strlen(&left[at_left]) + 1;
    at_right += strlen(&right[at_right]) + 1;
  }
  return (at_left <= left.size()) - (at_right <= right.size());
}

std::string CollationKey(const std::string& text) {
  std::string key;
  for (size_t at = 0; at <= text.size(); at += strlen(&text[at]) + 1) {
    const size_t start = key.size();
    key.resize(start + strxfrm(nullptr, &text[at], 0) + 1);
    strxfrm(&key[start], &text[at], key.size() - start);
  }
  return key;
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
  Export(exports, "collate", Collate);
  Export(exports, "collationKey", CollationKey);
  Export(exports, "decodeCharacter", DecodeCharacter);
  Export(exports, "encodeCharacter", EncodeCharacter);
  Export(exports, "wcwidth", wcwidth);
  Export(exports, "isInClass", +[](wint_t code, const std::string& name) { return iswctype(code, wctype(name.c_str())) != 0; });
  Export(exports, "towupper", towupper);
  Export(exports, "towlower", towlower);
}

}  // namespace tzsh
