// Terminals: their modes, size and foreground group.
#include <limits.h>
#include <sys/ioctl.h>
#include <termios.h>

#include <cstring>

#include "core.h"

namespace tzsh {
namespace {

struct Flag {
  const char* name;
  tcflag_t termios::*word;
  tcflag_t bits;
};

#define LOCAL(name) {#name, &termios::c_lflag, name}
#define INPUT(name) {#name, &termios::c_iflag, name}
#define OUTPUT(name) {#name, &termios::c_oflag, name}
#define CHARACTER(name) {#name, name}
#define SPEED(baud) {B##baud, baud}

constexpr Flag kFlags[] = {
    LOCAL(ICANON), LOCAL(ECHO),   LOCAL(ECHOE),  LOCAL(ECHOK),  LOCAL(ECHONL), LOCAL(ECHOCTL), LOCAL(ISIG),
    LOCAL(IEXTEN), LOCAL(TOSTOP), LOCAL(FLUSHO), INPUT(ICRNL),  INPUT(INLCR),  INPUT(IGNCR),   INPUT(IXON),
    INPUT(IXOFF),  INPUT(ISTRIP), OUTPUT(OPOST), OUTPUT(ONLCR), OUTPUT(XTABS),
};

constexpr std::pair<const char*, int> kCharacters[] = {
    CHARACTER(VINTR),    CHARACTER(VQUIT),    CHARACTER(VERASE),  CHARACTER(VKILL),  CHARACTER(VEOF),
    CHARACTER(VTIME),    CHARACTER(VMIN),     CHARACTER(VSTART),  CHARACTER(VSTOP),  CHARACTER(VSUSP),
    CHARACTER(VREPRINT), CHARACTER(VDISCARD), CHARACTER(VWERASE), CHARACTER(VLNEXT),
};

constexpr std::pair<speed_t, int> kSpeeds[] = {
    SPEED(300),   SPEED(600),   SPEED(1200),  SPEED(2400),   SPEED(4800),   SPEED(9600),
    SPEED(19200), SPEED(38400), SPEED(57600), SPEED(115200), SPEED(230400),
};

int Baud(const termios& modes) {
  for (const auto& [code, baud] : kSpeeds) {
    if (cfgetospeed(&modes) == code) return baud;
  }
  return 0;
}

std::string_view Bytes(const termios& modes) { return {reinterpret_cast<const char*>(&modes), sizeof modes}; }

Napi::Value GetTermios(Napi::Env env, int fd) {
  termios modes = {};
  return tcgetattr(fd, &modes) < 0 ? Fail(env) : To(env, Bytes(modes));
}

Napi::Value GetModes(Napi::Env env, int fd) {
  termios modes = {};
  if (tcgetattr(fd, &modes) < 0) return Fail(env);
  Record record(env);
  for (const Flag& flag : kFlags) record.With(flag.name, (modes.*flag.word & flag.bits) == flag.bits);
  for (const auto& [name, index] : kCharacters) record.With(name, modes.c_cc[index]);
  return record.With("baud", Baud(modes)).With("termios", Bytes(modes));
}

// Debian's tcsetattr also reads the modes, twice. On x86-64 the kernel's termios is the start of the C library's.
int SetAttributes(int fd, int moment, const termios& modes) {
#if defined(__linux__) && defined(__x86_64__)
  if (moment == TCSANOW) return ioctl(fd, TCSETS, &modes);
#endif
  return tcsetattr(fd, moment, &modes);
}

int Apply(int fd, const termios& modes, const std::string& when) {
  const int moment = when == "now" ? TCSANOW : when == "flush" ? TCSAFLUSH : TCSADRAIN;
  while (SetAttributes(fd, moment, modes) < 0) {
    // In the background each try raises SIGTTOU, so with a trap on that it would never end.
    if (errno != EINTR || SignalPending(SIGTTOU)) return Fail();
  }
  return 0;
}

int SetTermios(int fd, const std::string& bytes) {
  termios modes;
  if (bytes.size() != sizeof modes) return Fail(EINVAL);
  memcpy(&modes, bytes.data(), sizeof modes);
  return Apply(fd, modes, "now");
}

int SetModes(int fd, Napi::Object record, const std::string& when) {
  termios modes;
  const auto bytes = Field<std::string>(record, "termios");
  if (bytes.size() != sizeof modes) return Fail(EINVAL);
  memcpy(&modes, bytes.data(), sizeof modes);
  for (const Flag& flag : kFlags) {
    const bool set = (modes.*flag.word & flag.bits) == flag.bits;
    if (Field<bool>(record, flag.name) != set) modes.*flag.word = set ? modes.*flag.word & ~flag.bits : modes.*flag.word | flag.bits;
  }
  for (const auto& [name, index] : kCharacters) modes.c_cc[index] = Field<cc_t>(record, name);
  return Apply(fd, modes, when);
}

Napi::Value Name(Napi::Env env, int fd) {
  char path[PATH_MAX];
  const int error = ttyname_r(fd, path, sizeof path);
  return error != 0 ? Fail(env, error) : To(env, path);
}

Napi::Value GetSize(Napi::Env env, int fd) {
  winsize size;
  if (ioctl(fd, TIOCGWINSZ, &size) < 0) return Fail(env);
  return Record(env).With("rows", size.ws_row).With("columns", size.ws_col);
}

int SetSize(int fd, Napi::Object wanted) {
  const winsize size = {Field<uint16_t>(wanted, "rows"), Field<uint16_t>(wanted, "columns"), 0, 0};
  return Noted(ioctl(fd, TIOCSWINSZ, &size));
}

int SetForegroundGroup(int fd, pid_t group) {
  const SignalsHeld held;
  return Noted(tcsetpgrp(fd, group));
}

int PendingInput(int fd) {
  int count = 0;
  return ioctl(Visible(fd), FIONREAD, &count) < 0 ? Fail() : count;
}

}  // namespace

void ExportTerminal(Napi::Object exports) {
  Export(exports, "isatty", +[](int fd) { return isatty(fd) == 1; });
  Export(exports, "ttyname", Name);
  Export(exports, "getTerminalModes", GetModes);
  Export(exports, "setTerminalModes", SetModes);
  Export(exports, "getTermios", GetTermios);
  Export(exports, "setTermios", SetTermios);
  Export(exports, "getWindowSize", GetSize);
  Export(exports, "setWindowSize", SetSize);
  Export(exports, "getForegroundGroup", +[](int fd) { return Noted(tcgetpgrp(fd)); });
  Export(exports, "setForegroundGroup", SetForegroundGroup);
  Export(exports, "pendingInput", PendingInput);
  Export(exports, "discardInput", +[](int fd) { return Noted(tcflush(fd, TCIFLUSH)); });
}

}  // namespace tzsh
