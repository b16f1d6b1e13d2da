// The shell's command line: the name that it was started under, its options, and where its commands come from.
// `emulate` takes the same flags, and reads them with `readFlags`.
export * from './command-line.ts';
export * from './flags.ts';
export * from './version.ts';
