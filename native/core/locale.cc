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

// The length of the UTF-8 character at `bytes`, which end in a NUL, or 1 if there is none. It agrees with glibc.
int Utf8Length(const unsigned char* bytes) {
  constexpr uint32_t kLowestOfLength[] = {0, 0, 0x80, 0x800, 0x1'0000, 0x20'0000, 0x400'0000};
  if (bytes[0] < 0xc0 || bytes[0] > 0xfd) return 1;
  const int length = __builtin_clz(~(uint32_t{bytes[0]} << 24));
  uint32_t code = bytes[0] & (0x7f >> length);
  for (int offset = 1; offset < length; offset++) {
    if ((bytes[offset] & 0xc0) != 0x80) return 1;
    code = code << 6 | (bytes[offset] & 0x3f);
  }
  return code >= kLowestOfLength[length] && (code < 0xd800 || code > 0xdfff) ? length : 1;
}

// Passes at most `most` characters of UTF-8. Gives how many bytes that was, and leaves how many characters in `results`.
int PassUtf8(const std::string& text, int most) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(text.c_str());
  size_t index = 0;
  int count = 0;
  for (; count < most && index < text.size(); count++) index += Utf8Length(bytes + index);
  results[0] = count;
  return index;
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
  Export(exports, "passUtf8", PassUtf8);
  Export(exports, "encodeCharacter", EncodeCharacter);
  Export(exports, "wcwidth", wcwidth);
  Export(exports, "isInClass", +[](wint_t code, const std::string& name) { return iswctype(code, wctype(name.c_str())) != 0; });
  Export(exports, "towupper", towupper);
  Export(exports, "towlower", towlower);
}

}  // namespace tzsh
