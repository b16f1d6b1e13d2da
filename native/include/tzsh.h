// What a tzsh addon needs beside node-addon-api: byte strings, errno, and plain functions as exports.
//
//   tzsh::Export(exports, "unlink", +[](std::string path) { return tzsh::Checked(unlink(path.c_str())); });
//
// A std::string crosses as a JavaScript string with one character per byte. A failure crosses as a
// negative errno. An exported function that builds an object takes a Napi::Env as its first parameter.
#pragma once

#include <napi.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace tzsh {

// A system call's result, or the negated errno if it failed.
template <typename Integer>
Integer Checked(Integer result) {
  return result < 0 ? -errno : result;
}

// The negated errno, for a function that otherwise returns some other kind of value.
inline Napi::Value Failure(Napi::Env env, int error = errno) { return Napi::Number::New(env, -error); }

// Owns a descriptor, and closes it without disturbing errno.
class Descriptor {
 public:
  explicit Descriptor(int fd) : fd_(fd) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    const int error = errno;
    if (fd_ >= 0) close(fd_);
    errno = error;
  }
  int get() const { return fd_; }
  int release() { return std::exchange(fd_, -1); }

 private:
  int fd_;
};

namespace detail {
template <typename T>
constexpr bool kIsOptional = false;
template <typename T>
constexpr bool kIsOptional<std::optional<T>> = true;
template <typename T>
constexpr bool kIsVector = false;
template <typename T>
constexpr bool kIsVector<std::vector<T>> = true;
}  // namespace detail

// Reads a number, boolean, byte string, array or optional. A value of another type gives zero or empty.
template <typename T>
T From(Napi::Value value) {
  const napi_env env = value.Env();
  if constexpr (std::is_same_v<T, bool>) {
    bool flag = false;
    napi_get_value_bool(env, value, &flag);
    return flag;
  } else if constexpr (std::is_integral_v<T>) {
    int64_t number = 0;
    bool lossless;
    if (napi_get_value_int64(env, value, &number) != napi_ok) napi_get_value_bigint_int64(env, value, &number, &lossless);
    return static_cast<T>(number);
  } else if constexpr (std::is_floating_point_v<T>) {
    double number = 0;
    napi_get_value_double(env, value, &number);
    return number;
  } else if constexpr (std::is_same_v<T, std::string>) {
    size_t length = 0;
    napi_get_value_string_latin1(env, value, nullptr, 0, &length);
    std::string bytes(length, '\0');
    napi_get_value_string_latin1(env, value, bytes.data(), length + 1, &length);
    return bytes;
  } else if constexpr (detail::kIsOptional<T>) {
    return value.IsUndefined() ? T() : T(From<typename T::value_type>(value));
  } else if constexpr (detail::kIsVector<T>) {
    T items;
    if (!value.IsArray()) return items;
    const auto array = value.As<Napi::Array>();
    const uint32_t length = array.Length();
    items.reserve(length);
    for (uint32_t index = 0; index < length; index++) items.push_back(From<typename T::value_type>(array.Get(index)));
    return items;
  } else {
    return T(env, value);
  }
}

// Makes the JavaScript form of a number, boolean, byte string, vector or optional.
template <typename T>
Napi::Value To(Napi::Env env, const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    return Napi::Boolean::New(env, value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return Napi::Number::New(env, static_cast<double>(value));
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    const std::string_view bytes = value;
    napi_value text;
    if (napi_create_string_latin1(env, bytes.data(), bytes.size(), &text) != napi_ok) return Failure(env, ENOMEM);
    return Napi::Value(env, text);
  } else if constexpr (detail::kIsOptional<T>) {
    return value ? To(env, *value) : env.Undefined();
  } else if constexpr (detail::kIsVector<T>) {
    auto array = Napi::Array::New(env);
    for (uint32_t index = 0; index < value.size(); index++) array.Set(index, To(env, value[index]));
    return array;
  } else {
    return value;
  }
}

// Reads a property of an object.
template <typename T>
T Field(Napi::Object object, const char* name) {
  return From<T>(object.Get(name));
}

// Builds an object: `return Record(env).With("rows", 24).With("columns", 80);`
class Record : public Napi::Object {
 public:
  explicit Record(Napi::Env env) : Napi::Object(Napi::Object::New(env)) {}
  template <typename T>
  Record& With(const char* name, const T& value) {
    Set(name, To(Env(), value));
    return *this;
  }
};

// A typed array over static memory, which C++ and JavaScript then share.
template <typename Element, size_t kLength>
Napi::Value Share(Napi::Env env, Element (&memory)[kLength]) {
  return Napi::TypedArrayOf<Element>::New(env, kLength, Napi::ArrayBuffer::New(env, memory, sizeof memory), 0);
}

namespace detail {
template <typename Parameter, size_t kIndex, size_t kSkipped>
Parameter Argument(napi_env env, const napi_value* values) {
  if constexpr (kIndex < kSkipped) {
    return Napi::Env(env);
  } else {
    return From<Parameter>(Napi::Value(env, values[kIndex - kSkipped]));
  }
}

template <typename Result, typename... Parameters, size_t... kIndexes>
napi_value Apply(napi_env env, napi_callback_info info, std::index_sequence<kIndexes...>) {
  [[maybe_unused]] constexpr size_t kSkipped = (std::is_same_v<Parameters, Napi::Env> || ...);
  size_t count = sizeof...(Parameters);
  napi_value values[sizeof...(Parameters) + 1];
  void* data;
  napi_get_cb_info(env, info, &count, values, nullptr, &data);
  const auto function = reinterpret_cast<Result (*)(Parameters...)>(data);
  if constexpr (std::is_void_v<Result>) {
    function(Argument<std::decay_t<Parameters>, kIndexes, kSkipped>(env, values)...);
    return nullptr;
  } else {
    return To(env, function(Argument<std::decay_t<Parameters>, kIndexes, kSkipped>(env, values)...));
  }
}

template <typename Result, typename... Parameters>
napi_value Call(napi_env env, napi_callback_info info) {
  return Apply<Result, Parameters...>(env, info, std::index_sequence_for<Parameters...>());
}
}  // namespace detail

// Exports a plain function, converting its arguments with From and its result with To.
template <typename Result, typename... Parameters>
void Export(Napi::Object exports, const char* name, Result (*function)(Parameters...)) {
  napi_value exported;
  napi_create_function(exports.Env(), name, NAPI_AUTO_LENGTH, detail::Call<Result, Parameters...>,
                       reinterpret_cast<void*>(function), &exported);
  exports.Set(name, exported);
}

}  // namespace tzsh
