// Everything that a shell remembers: parameters and their scopes, options, aliases, functions, and where it is in
// the running code. Every change goes through this layer, so that the journal can take it back.
export * from './commands.ts';
export * from './errors.ts';
export * from './flow.ts';
export * from './frames.ts';
export type * from './interpreter.ts';
export * from './journal.ts';
export * from './limits.ts';
export * from './numbers.ts';
export * from './options/index.ts';
export * from './parameters/index.ts';
export * from './shell.ts';
export * from './recent.ts';
export * from './table.ts';
export * from './number-format.ts';
export * from './directories.ts';
export * from './descriptors.ts';
export * from './jobs.ts';
export * from './output.ts';
export * from './signal-actions.ts';
export * from './terminal.ts';
export * from './traps.ts';
export * from './hooks.ts';
export * from './editing.ts';
export * from './history.ts';
export * from './timers.ts';
export * from './terminal-type.ts';
