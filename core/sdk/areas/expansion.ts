import { expandBraces } from '../../expand/braces.ts';
import { expandFilename } from '../../expand/filename.ts';
import { generateFilenames } from '../../expand/glob/index.ts';
import { expandText, splitOnIfs } from '../../expand/index.ts';
import { unescapePattern } from '../../pattern/index.ts';
import { Area } from './area.ts';

/** The stages of expansion, one at a time. In a `source`, a backslash quotes the next character. */
export class ExpansionArea extends Area {
  /** Substitutes parameters, commands and arithmetic, as in a here-document. */
  substitute(text: string): string {
    return this.codec.fromShell(expandText(this.shell, this.codec.toShell(text)));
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

  /** The files that a pattern matches, with its qualifiers. Add `(N)` to allow there to be none. */
  glob(source: string): string[] {
    return this.codec.listFromShell(generateFilenames(this.shell, this.codec.toShell(source)));
  }
}
