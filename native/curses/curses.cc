// Windows on the terminal, through libncursesw.
#include <algorithm>
#include <cstdio>

#include "tzsh-library.h"
#include "tzsh.h"

namespace {

using std::string;
using tzsh::From;
using tzsh::Record;
using Window = Napi::External<void>;

// From curses.h, version 6.
constexpr int kError = -1;

struct Cell {
  uint32_t attributes;
  wchar_t characters[5];
  int pair;
};

struct MouseEvent {
  short id;
  int x, y, z;
  uint32_t buttons;
};

struct {
  tzsh::Library library;
  void** screen_window;
  int *colors, *pairs;
  void* (*start)(const char*, FILE*, FILE*);
  void* (*create)(int, int, int, int);
  void* (*create_within)(void*, int, int, int, int);
  int (*add_text)(void*, const char*, int);
  int (*read_key)(void*, uint32_t*);
  int (*read_cell)(void*, Cell*);
  int (*split_cell)(const Cell*, wchar_t*, uint32_t*, short*, void*);
  int (*make_cell)(Cell*, const wchar_t*, uint32_t, short, void*);
  int (*set_background)(void*, const Cell*);
  int (*set_pair)(void*, short, void*);
  void (*set_timeout)(void*, int);
  uint32_t (*watch_mouse)(uint32_t, uint32_t*);
  int (*read_mouse)(MouseEvent*);
  const char* (*key_name)(int);
} curses;

Napi::Value Wrap(Napi::Env env, void* window) { return window ? Window::New(env, window) : env.Undefined(); }

template <typename Parameter>
Parameter Argument(Napi::Value value) {
  if constexpr (std::is_pointer_v<Parameter>) {
    return value.As<Window>().Data();
  } else {
    return From<Parameter>(value);
  }
}

template <typename... Parameters, size_t... kIndexes>
int Apply(int (*function)(Parameters...), [[maybe_unused]] const Napi::CallbackInfo& info, std::index_sequence<kIndexes...>) {
  return function(Argument<Parameters>(info[kIndexes])...);
}

// Exports, under their own names, functions that take only windows and numbers and give a status.
template <typename... Parameters>
bool ExportPlain(Napi::Object exports, std::initializer_list<const char*> names) {
  return std::all_of(names.begin(), names.end(), [&](const char* name) {
    int (*function)(Parameters...);
    if (!curses.library.Bind(function, name)) return false;
    exports.Set(name, Napi::Function::New(exports.Env(), [function](const Napi::CallbackInfo& info) {
      return tzsh::To(info.Env(), Apply(function, info, std::index_sequence_for<Parameters...>()));
    }));
    return true;
  });
}

bool Load(Napi::Object exports) {
  auto& library = curses.library;
  return library.Open({"libncursesw.so.6"}) && library.Bind(curses.screen_window, "stdscr") && library.Bind(curses.colors, "COLORS") &&
         library.Bind(curses.pairs, "COLOR_PAIRS") && library.Bind(curses.start, "newterm") && library.Bind(curses.create, "newwin") &&
         library.Bind(curses.create_within, "subwin") && library.Bind(curses.add_text, "waddnstr") &&
         library.Bind(curses.read_key, "wget_wch") && library.Bind(curses.read_cell, "win_wch") &&
         library.Bind(curses.split_cell, "getcchar") && library.Bind(curses.make_cell, "setcchar") &&
         library.Bind(curses.set_background, "wbkgrnd") && library.Bind(curses.set_pair, "wcolor_set") &&
         library.Bind(curses.watch_mouse, "mousemask") && library.Bind(curses.read_mouse, "getmouse") &&
         library.Bind(curses.key_name, "keyname") &&
         ExportPlain<>(exports, {"cbreak", "doupdate", "endwin", "noecho", "start_color", "use_default_colors"}) &&
         ExportPlain<int>(exports, {"mouseinterval"}) && ExportPlain<int, int>(exports, {"resize_term"}) &&
         ExportPlain<short, short, short>(exports, {"init_pair"}) &&
         ExportPlain<void*>(exports, {"delwin", "getbegx", "getbegy", "getcurx", "getcury", "getmaxx", "getmaxy", "touchwin", "wclear",
                                      "wclrtobot", "wclrtoeol", "werase", "wnoutrefresh", "wrefresh"}) &&
         ExportPlain<void*, bool>(exports, {"keypad", "scrollok"}) &&
         ExportPlain<void*, int>(exports, {"wattroff", "wattron", "wscrl"}) && ExportPlain<void*, int, int>(exports, {"wmove"}) &&
         ExportPlain<void*, uint32_t, uint32_t>(exports, {"box"}) && library.Bind(curses.set_timeout, "wtimeout");
}

// Unlike initscr, newterm does not end the process when the terminal is unknown.
Napi::Value Start(Napi::Env env, string type) { return Wrap(env, curses.start(type.c_str(), stdout, stdin) ? *curses.screen_window : nullptr); }

Napi::Value Create(Napi::Env env, int lines, int columns, int top, int left, std::optional<Window> parent) {
  return Wrap(env, parent ? curses.create_within(parent->Data(), lines, columns, top, left) : curses.create(lines, columns, top, left));
}

// A negative errno if a signal came, and undefined if the time ran out or the input ended.
Napi::Value ReadKey(Napi::Env env, Window window) {
  uint32_t code;
  errno = 0;
  const int kind = curses.read_key(window.Data(), &code);
  if (kind == kError) return errno == EINTR ? tzsh::Failure(env) : env.Undefined();
  return Record(env).With("code", code).With("isNamed", kind != 0);
}

Napi::Value ReadCell(Napi::Env env, Window window) {
  Cell cell = {};
  wchar_t characters[std::size(cell.characters) + 1] = {};
  uint32_t attributes;
  short pair;
  if (curses.read_cell(window.Data(), &cell) == kError || curses.split_cell(&cell, characters, &attributes, &pair, nullptr) == kError) {
    return env.Undefined();
  }
  return Record(env).With("code", characters[0]).With("attributes", attributes).With("pair", pair);
}

int SetBackground(Window window, wchar_t character, uint32_t attributes, short pair) {
  const wchar_t characters[] = {character, 0};
  Cell cell = {};
  return curses.make_cell(&cell, characters, attributes, pair, nullptr) == kError ? kError : curses.set_background(window.Data(), &cell);
}

Napi::Value ReadMouse(Napi::Env env) {
  MouseEvent event;
  if (curses.read_mouse(&event) == kError) return env.Undefined();
  return Record(env).With("place", std::vector<int>{event.id, event.x, event.y, event.z}).With("buttons", event.buttons);
}

std::optional<string> KeyName(int code) {
  const char* name = curses.key_name(code);
  return name ? std::optional<string>(name) : std::nullopt;
}

Napi::Object Initialize(Napi::Env, Napi::Object exports) {
  exports.Set("isAvailable", Load(exports));
  tzsh::Export(exports, "start", Start);
  tzsh::Export(exports, "create", Create);
  tzsh::Export(exports, "colorCount", +[] { return *curses.colors; });
  tzsh::Export(exports, "pairCount", +[] { return *curses.pairs; });
  tzsh::Export(exports, "addText", +[](Window window, string text) { return curses.add_text(window.Data(), text.c_str(), -1); });
  tzsh::Export(exports, "setPair", +[](Window window, short pair) { return curses.set_pair(window.Data(), pair, nullptr); });
  tzsh::Export(exports, "setTimeout", +[](Window window, int milliseconds) { curses.set_timeout(window.Data(), milliseconds); });
  tzsh::Export(exports, "setBackground", SetBackground);
  tzsh::Export(exports, "readKey", ReadKey);
  tzsh::Export(exports, "readCell", ReadCell);
  tzsh::Export(exports, "watchMouse", +[](uint32_t events) { curses.watch_mouse(events, nullptr); });
  tzsh::Export(exports, "readMouse", ReadMouse);
  tzsh::Export(exports, "keyName", KeyName);
  return exports;
}

}  // namespace

NODE_API_MODULE(curses, Initialize)
