// Patterns: from source, in which a backslash quotes the next byte, to matchers. The parser makes a tree. A tree of
// stars and plain text is matched by string operations; any other becomes a program for the machine, and if it is simple
// and much used, a regular expression too.
export { Captures } from './captures.ts';
export { type Extent, MachineMatcher, type Matcher } from './matcher.ts';
export type { PatternSettings } from './parser.ts';
export * from './path.ts';
export * from './pattern.ts';
export * from './source.ts';
