// The terminfo database: what a kind of terminal can do, and the byte sequences that make it do so.
// The compiled files are read directly, so no curses library is needed.
export * from './database.ts';
export * from './parameters.ts';
