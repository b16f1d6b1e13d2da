// The items of the current locale.
#include <langinfo.h>

#include "tzsh.h"

namespace {

#define ITEM(name) {#name, name}
constexpr std::pair<const char*, nl_item> kItems[] = {
    ITEM(CODESET), ITEM(D_T_FMT), ITEM(D_FMT), ITEM(T_FMT), ITEM(RADIXCHAR), ITEM(THOUSEP), ITEM(YESEXPR),
    ITEM(NOEXPR), ITEM(CRNCYSTR), ITEM(ABDAY_1), ITEM(ABDAY_2), ITEM(ABDAY_3), ITEM(ABDAY_4), ITEM(ABDAY_5),
    ITEM(ABDAY_6), ITEM(ABDAY_7), ITEM(DAY_1), ITEM(DAY_2), ITEM(DAY_3), ITEM(DAY_4), ITEM(DAY_5), ITEM(DAY_6),
    ITEM(DAY_7), ITEM(ABMON_1), ITEM(ABMON_2), ITEM(ABMON_3), ITEM(ABMON_4), ITEM(ABMON_5), ITEM(ABMON_6),
    ITEM(ABMON_7), ITEM(ABMON_8), ITEM(ABMON_9), ITEM(ABMON_10), ITEM(ABMON_11), ITEM(ABMON_12), ITEM(MON_1),
    ITEM(MON_2), ITEM(MON_3), ITEM(MON_4), ITEM(MON_5), ITEM(MON_6), ITEM(MON_7), ITEM(MON_8), ITEM(MON_9),
    ITEM(MON_10), ITEM(MON_11), ITEM(MON_12), ITEM(T_FMT_AMPM), ITEM(AM_STR), ITEM(PM_STR), ITEM(ERA),
    ITEM(ERA_D_FMT), ITEM(ERA_D_T_FMT), ITEM(ERA_T_FMT), ITEM(ALT_DIGITS),
};
#undef ITEM

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  tzsh::Record items(env);
  for (const auto& [name, item] : kItems) items.With(name, item);
  exports.Set("items", items);
  tzsh::Export(exports, "get", +[](nl_item item) { return std::string(nl_langinfo(item)); });
  return exports;
}

}  // namespace

NODE_API_MODULE(langinfo, Initialize)
