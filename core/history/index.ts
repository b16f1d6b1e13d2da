// What is done with the history list: its file, what is kept, `!` expansion, and spelling correction.
export * from './expansion.ts';
export * from './spelling.ts';
export * from './file.ts';
export * from './recording.ts';
export * from './stack.ts';
