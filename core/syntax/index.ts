// Text to tree and back: the lexer, the parser, the node types and the printer.
// It knows nothing of the shell but what a `ParseContext` tells it, and it runs nothing.

export * from './context.ts';
export { endOfArithmetic, endOfConstruct } from './extents.ts';
export { extended } from './lists.ts';
export type * from './nodes.ts';
export { parseProgram, Parser } from './parser/parser.ts';
export { printCondition, printFunction, printJobText, printLine, printList, type PrintSettings } from './printer.ts';
export { type ScannedToken, scanTokens, splitWords, type SplitSettings, type SplitWord } from './split.ts';
