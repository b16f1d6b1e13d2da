// The typed face of the core addon: descriptors, files, processes, signals, terminal and locale.
// Use it as `import * as sys`. Text goes in and out as byte strings (one character per byte), and a
// call that fails returns a negative errno: `if (fd < 0) warn(errorText(fd))`. Nothing here throws.
export { installRoot } from './addon.ts';
export * from './characters.ts';
export * from './collector.ts';
export * from './descriptors.ts';
export * from './errors.ts';
export * from './files.ts';
export * from './inherited.ts';
export * from './keys.ts';
export * from './limits.ts';
export * from './locale.ts';
export * from './mapping.ts';
export * from './math.ts';
export * from './processes.ts';
export * from './signals.ts';
export * from './terminal.ts';
export * from './terminfo/index.ts';
export * from './text.ts';
export * from './time.ts';
export * from './users.ts';
