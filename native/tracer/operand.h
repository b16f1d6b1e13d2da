// Enough of x86-64's encoding to tell which memory the common instructions use.
#pragma once

#include <sys/user.h>

#include <cstdint>
#include <cstring>

namespace tzsh {

// Whether an opcode is followed by the byte that names its operands. Most of those that are rare or take none give false.
inline bool NamesOperands(uint8_t opcode, bool is_escaped) {
  if (is_escaped) return opcode == 0xb6 || opcode == 0xb7 || opcode == 0xbe || opcode == 0xbf;
  const bool is_arithmetic = (opcode < 0x40 && opcode % 8 < 4) || (opcode >= 0x80 && opcode <= 0x85);
  const bool is_move = opcode == 0x63 || (opcode >= 0x88 && opcode <= 0x8b) || opcode == 0xc6 || opcode == 0xc7;
  return is_arithmetic || is_move || opcode == 0xf6 || opcode == 0xf7 || opcode == 0xff;
}

// The address that the instruction in `code` is about to use, to within a few bytes, or 0.
inline uint64_t OperandAddress(const uint8_t* code, const user_regs_struct& now) {
  const uint64_t registers[] = {now.rax, now.rcx, now.rdx, now.rbx, now.rsp, now.rbp, now.rsi, now.rdi,
                                now.r8,  now.r9,  now.r10, now.r11, now.r12, now.r13, now.r14, now.r15};
  constexpr int kNoMemory = 3, kScaled = 4, kNoIndex = 4, kNoBase = 5;
  const uint8_t* const start = code;
  if (*code == 0x66) code++;
  const int extension = *code >> 4 == 4 ? *code++ : 0;
  const bool is_escaped = *code == 0x0f;
  code += is_escaped;
  if (!NamesOperands(*code++, is_escaped) || *code >> 6 == kNoMemory) return 0;
  const int mode = *code >> 6;
  int base = *code++ % 8;
  uint64_t address = 0;
  if (base == kScaled) {
    const int index = *code / 8 % 8 + (extension & 2 ? 8 : 0);
    if (index != kNoIndex) address = registers[index] << (*code >> 6);
    base = *code++ % 8;
  } else if (mode == 0 && base == kNoBase) {
    address = now.rip + (code - start) + sizeof(int32_t);
  }
  int32_t long_offset;
  memcpy(&long_offset, code, sizeof long_offset);
  if (mode == 0 && base == kNoBase) return address + long_offset;
  address += registers[base + (extension & 1 ? 8 : 0)];
  return address + (mode == 0 ? 0 : mode == 1 ? static_cast<int8_t>(*code) : long_offset);
}

}  // namespace tzsh
