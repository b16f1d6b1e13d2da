// The order of texts, by the locale or by their bytes.
#include <algorithm>
#include <cstring>

#include "core.h"

namespace tzsh {
namespace {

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
  // With too little room, the work has to be done twice.
  constexpr size_t kRoomForEachByte = 8;
  std::string key;
  for (size_t at = 0; at <= text.size(); at += strlen(&text[at]) + 1) {
    const size_t start = key.size(), room = (strlen(&text[at]) + 1) * kRoomForEachByte;
    key.resize(start + room);
    const size_t needed = strxfrm(&key[start], &text[at], room) + 1;
    key.resize(start + needed);
    if (needed > room) strxfrm(&key[start], &text[at], needed);
  }
  return key;
}

struct Entry {
  // The first bytes in which keys can differ, which settle most comparisons.
  uint64_t lead;
  std::string_view key;
  uint32_t place;
};

// Cuts off what all the keys start with, as paths do, and fills in the leads.
void FindLeads(std::vector<Entry>& entries) {
  std::string_view common = entries.front().key;
  for (const Entry& entry : entries) {
    common = common.substr(0, std::mismatch(common.begin(), common.end(), entry.key.begin(), entry.key.end()).first - common.begin());
  }
  for (Entry& entry : entries) {
    entry.key.remove_prefix(common.size());
    for (size_t at = 0; at < sizeof entry.lead; at++) {
      entry.lead = entry.lead << 8 | (at < entry.key.size() ? static_cast<uint8_t>(entry.key[at]) : 0);
    }
  }
}

// `texts` holds one text after another. `places` comes with their lengths, and is left with their places in order.
void SortPlaces(const std::string& texts, Napi::Uint32Array places, bool by_locale, bool reverse) {
  const size_t count = places.ElementLength();
  if (count == 0) return;
  std::vector<std::string> keys(by_locale ? count : 0);
  std::vector<Entry> entries;
  entries.reserve(count);
  for (uint32_t place = 0, start = 0; place < count; start += places[place++]) {
    const std::string_view text = std::string_view(texts).substr(start, places[place]);
    entries.push_back({0, by_locale ? keys[place] = CollationKey(std::string(text)) : text, place});
  }
  FindLeads(entries);
  std::sort(entries.begin(), entries.end(), [reverse](const Entry& one, const Entry& other) {
    if (one.lead != other.lead) return (one.lead < other.lead) != reverse;
    const int order = one.key.compare(other.key);
    return order == 0 ? one.place < other.place : (order < 0) != reverse;
  });
  for (size_t index = 0; index < count; index++) places[index] = entries[index].place;
}

}  // namespace

void ExportCollation(Napi::Object exports) {
  Export(exports, "collate", Collate);
  Export(exports, "collationKey", CollationKey);
  Export(exports, "sortPlaces", SortPlaces);
}

}  // namespace tzsh
