// A system library that is opened when a module is loaded, so that building needs neither it nor its headers.
#pragma once

#include <dlfcn.h>

#include <initializer_list>

namespace tzsh {

// Stays open for the life of the process, as the addon that holds it does.
class Library {
 public:
  // Opens the first of these that the system has.
  bool Open(std::initializer_list<const char*> names) {
    for (const char* name : names) {
      if (handle_ == nullptr) handle_ = dlopen(name, RTLD_NOW | RTLD_LOCAL);
    }
    return handle_ != nullptr;
  }

  // Points `function` at a symbol, and says whether there is one.
  template <typename Function>
  bool Bind(Function*& function, const char* symbol) const {
    function = reinterpret_cast<Function*>(dlsym(handle_, symbol));
    return function != nullptr;
  }

 private:
  void* handle_ = nullptr;
};

}  // namespace tzsh
