// The inside of a word: its text split into quotes and substitutions. Parsing never fails. What is wrong with a
// substitution becomes an `invalid` part, because it is an error only if that part is ever expanded.
export type * from './flags.ts';
export { changedFlags, noFlags } from './flags.ts';
export { endOfName, parseReference, type WideLetter } from './names.ts';
export { reflagged } from './parameter.ts';
export type * from './parts.ts';
export { parseParts } from './parser.ts';
