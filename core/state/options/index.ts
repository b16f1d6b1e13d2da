// The shell's options. `shell.options` is an immutable record, so saving it is a pointer copy and anything that
// depends on options can be cached by its identity. `OptionSwitch` moves the shell from one record to another.
export * from './emulations.ts';
export * from './names.ts';
export { type Emulation, type OptionName, optionNames, type Options } from './record.ts';
export * from './switch.ts';
