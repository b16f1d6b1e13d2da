// Perl-compatible regular expressions, through libpcre2-8.
#include <algorithm>
#include <memory>

#include "tzsh-library.h"
#include "tzsh.h"

namespace {

using std::string;
using Code = Napi::External<void>;

// From pcre2.h.
constexpr uint32_t kCaptureCount = 4, kNameCount = 17, kNameEntrySize = 18, kNameTable = 19;
constexpr uint32_t kJitComplete = 1, kNoJit = 0x2000;
constexpr int kCalloutFailed = -37, kDfaWorkspaceFull = -43, kJitStackFull = -46;

struct CalloutBlock {
  uint32_t version, number, capture_top, capture_last;
  size_t* offsets;
  const char *mark, *subject;
  size_t subject_length, start, position, pattern_position, next_item_length, text_offset, text_length;
  const char* text;
};

struct {
  tzsh::Library library;
  void* (*compile)(const char*, size_t, uint32_t, int*, size_t*, void*);
  void (*free)(void*);
  int (*jit)(void*, uint32_t);
  int (*info)(void*, uint32_t, void*);
  int (*match)(void*, const char*, size_t, size_t, uint32_t, void*, void*);
  int (*match_all)(void*, const char*, size_t, size_t, uint32_t, void*, void*, int*, size_t);
  void* (*create_data)(uint32_t, void*);
  void (*free_data)(void*);
  size_t* (*offsets)(void*);
  void* (*create_context)(void*);
  void (*free_context)(void*);
  int (*set_callout)(void*, int (*)(CalloutBlock*, void*), void*);
  int (*describe)(int, char*, size_t);
} pcre;

using Owned = std::unique_ptr<void, void (*)(void*)>;

bool Load() {
  auto& library = pcre.library;
  return library.Open({"libpcre2-8.so.0"}) && library.Bind(pcre.compile, "pcre2_compile_8") &&
         library.Bind(pcre.free, "pcre2_code_free_8") && library.Bind(pcre.jit, "pcre2_jit_compile_8") &&
         library.Bind(pcre.info, "pcre2_pattern_info_8") && library.Bind(pcre.match, "pcre2_match_8") &&
         library.Bind(pcre.match_all, "pcre2_dfa_match_8") && library.Bind(pcre.create_data, "pcre2_match_data_create_8") &&
         library.Bind(pcre.free_data, "pcre2_match_data_free_8") && library.Bind(pcre.offsets, "pcre2_get_ovector_pointer_8") &&
         library.Bind(pcre.create_context, "pcre2_match_context_create_8") &&
         library.Bind(pcre.free_context, "pcre2_match_context_free_8") && library.Bind(pcre.set_callout, "pcre2_set_callout_8") &&
         library.Bind(pcre.describe, "pcre2_get_error_message_8");
}

string Describe(int error) {
  char message[256] = "";
  pcre.describe(error, message, sizeof message);
  return message;
}

template <typename Fact = uint32_t>
Fact Ask(void* code, uint32_t question) {
  Fact fact = {};
  pcre.info(code, question, &fact);
  return fact;
}

std::vector<tzsh::Record> GroupNames(Napi::Env env, void* code) {
  std::vector<tzsh::Record> names;
  const auto* entry = Ask<const unsigned char*>(code, kNameTable);
  for (uint32_t left = Ask(code, kNameCount); left > 0; left--, entry += Ask(code, kNameEntrySize)) {
    names.push_back(tzsh::Record(env).With("group", entry[0] << 8 | entry[1]).With("name", reinterpret_cast<const char*>(entry + 2)));
  }
  return names;
}

Napi::Value Compile(Napi::Env env, string source, uint32_t options) {
  int error;
  size_t place;
  void* code = pcre.compile(source.data(), source.size(), options, &error, &place, nullptr);
  if (!code) return tzsh::To(env, Describe(error));
  return tzsh::Record(env).With("code", Code::New(env, code)).With("groups", Ask(code, kCaptureCount)).With("names", GroupNames(env, code));
}

// An exception in the callback stays pending, and is thrown once the match has been given up.
int RunCallout(CalloutBlock* block, void* data) {
  if (!block->text) return 0;
  const auto& callback = *static_cast<Napi::Function*>(data);
  const Napi::Env env = callback.Env();
  const Napi::HandleScope scope(env);
  const napi_value arguments[] = {tzsh::To(env, std::string_view(block->text, block->text_length)), tzsh::To(env, block->position)};
  napi_value accepted;
  if (napi_call_function(env, env.Undefined(), callback, std::size(arguments), arguments, &accepted) != napi_ok) return kCalloutFailed;
  return tzsh::From<bool>(Napi::Value(env, accepted)) ? 0 : 1;
}

int FindFirst(void* code, const string& subject, size_t start, void* data, void* context) {
  const auto find = [&](uint32_t options) { return pcre.match(code, subject.data(), subject.size(), start, options, data, context); };
  const int count = find(0);
  return count == kJitStackFull ? find(kNoJit) : count;
}

int FindAll(void* code, const string& subject, size_t start, void* data, void* context) {
  constexpr size_t kLargestWorkspace = size_t{1} << 24;
  int count = kDfaWorkspaceFull;
  for (std::vector<int> workspace(1024); count == kDfaWorkspaceFull && workspace.size() <= kLargestWorkspace; workspace.resize(workspace.size() * 4)) {
    count = pcre.match_all(code, subject.data(), subject.size(), start, 0, data, context, workspace.data(), workspace.size());
  }
  return count;
}

// Gives PCRE2's own result, and fills as much of `offsets` as that counts.
template <auto kFind>
int Match(Code code, string subject, size_t start, Napi::Int32Array offsets, std::optional<Napi::Function> callout) {
  constexpr int kNoMemory = -48;
  const size_t room = offsets.ElementLength() / 2;
  const Owned data(pcre.create_data(room, nullptr), pcre.free_data);
  const Owned context(callout ? pcre.create_context(nullptr) : nullptr, pcre.free_context);
  if (!data) return kNoMemory;
  if (context) pcre.set_callout(context.get(), RunCallout, &*callout);
  const int count = kFind(code.Data(), subject, start, data.get(), context.get());
  if (count >= 0) std::copy_n(pcre.offsets(data.get()), 2 * (count == 0 ? room : count), offsets.Data());
  return count;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  tzsh::Export(exports, "load", Load);
  tzsh::Export(exports, "compile", Compile);
  tzsh::Export(exports, "compileToMachineCode", +[](Code code) { pcre.jit(code.Data(), kJitComplete); });
  tzsh::Export(exports, "free", +[](Code code) { pcre.free(code.Data()); });
  tzsh::Export(exports, "matchFirst", Match<FindFirst>);
  tzsh::Export(exports, "matchAll", Match<FindAll>);
  tzsh::Export(exports, "describe", Describe);
  return exports;
}

}  // namespace

NODE_API_MODULE(pcre, Initialize)
