import { expandBraces } from '../../expand/braces.ts';
import { expandFilename } from '../../expand/filename.ts';
import { generateFilenames } from '../../expand/glob/index.ts';
import { compileFields, expandText, splitOnIfs } from '../../expand/index.ts';
import { sortWords } from '../../expand/sort.ts';
import { unescapePattern } from '../../pattern/index.ts';
import { Area } from './area.ts';

/** The stages of expansion, one at a time. In a `source`, a backslash quotes the next character. */
export class ExpansionArea extends Area {
  /** Substitutes parameters, commands and arithmetic, as in a here-document. */
  substitute(text: string): string {
    return this.codec.fromShell(expandText(this.shell, this.codec.toShell(text)));
  }

  /** What one word of a command line expands to, through every stage. A word that is not complete is an error. */
  word(text: string): string[] {
    const source = this.codec.toShell(text);
    const word = { text: source, start: 0, end: source.length, syntax: this.shell.options };
    return this.codec.listFromShell(compileFields(this.shell, [word])());
  }

  /** Splits text into fields at the characters of `$IFS`. */
  split(text: string): string[] {
    return this.codec.listFromShell(splitOnIfs(this.shell, this.codec.toShell(text)));
  }

  /** The sources that `{a,b}` and `{1..3}` stand for. */
  braces(source: string): string[] {
    return this.codec.listFromShell(expandBraces(this.shell, this.codec.toShell(source)));
  }

  /** The path that a leading `~` or `=` stands for. */
  filename(source: string): string {
    return this.codec.fromShell(unescapePattern(expandFilename(this.shell, this.codec.toShell(source))));
  }

  /** The words in the locale's order, as `${(o)words}` gives them; `numeric` compares runs of digits as numbers. */
  sort(words: readonly string[], order: { readonly numeric?: boolean; readonly reverse?: boolean } = {}): string[] {
    const numeric = order.numeric ? 'unsigned' : undefined;
    return this.codec.listFromShell(sortWords(this.codec.listToShell(words), { numeric, reverse: order.reverse }));
  }

  /** The files that a pattern matches, with its qualifiers. Add `(N)` to allow there to be none. */
  glob(source: string): string[] {
    return this.codec.listFromShell(generateFilenames(this.shell, this.codec.toShell(source)));
  }
}
