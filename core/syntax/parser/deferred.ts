// Most functions are never called, and a tree takes far more memory than its text. So the body of a
// definition is dropped once it is known to be valid, and read again if it is ever wanted.

import { plainContext, type SyntaxOptions } from '../context.ts';
import { Input } from '../lexer/input.ts';
import type { Lexer } from '../lexer/lexer.ts';
import type { List, ListItem } from '../nodes.ts';
import { type Reader, readEnclosed } from './reader.ts';

/** The list in the braces that open at `start` in `text`, which used no alias. `base` is the offset of `text`. */
class DeferredList implements List {
  readonly kind = 'list';
  private read: readonly ListItem[] | undefined = undefined;

  constructor(
    private readonly makeReader: Reader['makeReader'],
    private readonly options: SyntaxOptions,
    private readonly text: string,
    private readonly base: number,
    private readonly start: number,
    private readonly line: number,
  ) {}

  get items(): readonly ListItem[] {
    if (this.read !== undefined) return this.read;
    const input = new Input(this.text, this.start + '{'.length, undefined, this.line, [], this.base);
    return (this.read = readEnclosed(this.makeReader(input, plainContext(this.options)), '}').items);
  }
}

function standsAlone(lexer: Lexer): boolean {
  return lexer.isPlain && lexer.start >= lexer.input.aliasEnd;
}

/** Reads a function's body from its `{`, and leaves the lexer at its `}`. */
export function readDeferrable(reader: Reader): List {
  const { lexer } = reader;
  const { input, start, line, departures } = lexer;
  const { text } = input;
  const base = input.startOffset(start) - start;
  const startsAlone = standsAlone(lexer);
  const body = readEnclosed(reader, '}');
  const isSameText = input.text.length === text.length && input.startOffset(lexer.start) - lexer.start === base;
  if (!startsAlone || !standsAlone(lexer) || !isSameText || lexer.departures !== departures) return body;
  return new DeferredList(reader.makeReader, lexer.syntax, text, base, start, line);
}
