// The modifiers of a history reference. Unlike those of a parameter, they fail where they have nothing to do.
import { ModifierReader, SubstitutionMemory } from '../expand/modifiers/index.ts';
import { type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Cursor } from './cursor.ts';

/** What `:h`, `:t`, `:r` and `:e` need to find in the text. */
const NEEDS: Readonly<Partial<Record<string, RegExp>>> = { h: /\/./s, t: /\/./s, r: /\.[^/]*$/, e: /\.[^/]*$/ };

function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** `:q` quotes each word by itself, and leaves the blanks between them that no quote holds. */
function quoteWords(text: string): string {
  const word = /(?:'[^']*'|\\[^]|[^ \t\n])+/g;
  return text.replace(word, singleQuoted);
}

/** Reads the modifiers at a cursor, and applies them. */
export class HistoryModifiers {
  /** Whether `:p` was among them. */
  printOnly = false;

  constructor(
    private readonly shell: Shell,
    private readonly cursor: Cursor,
  ) {}

  /** `text` as the modifiers that come next leave it. */
  apply(text: string): string {
    let result = text;
    while (this.cursor.take(':')) result = this.applyOne(result);
    return result;
  }

  /** The `s` modifier from its first delimiter on, which is also all of `^old^new`. */
  substitute(text: string, asked: 'first' | 'all', reading: 'pattern' | 'option'): string {
    const { cursor } = this;
    const delimiter = cursor.text.slice(cursor.index, cursor.index + sys.characterLength(cursor.text, cursor.index));
    if (delimiter === '' || delimiter === '\n') throw new ShellError('substitution failed');
    cursor.take(delimiter);
    const left = { text: this.side(delimiter).replaceAll('\\', '\\\\'), quoting: 'expanded' } as const;
    const right = { text: this.side(delimiter), quoting: 'expanded' } as const;
    const extent = cursor.take(':G') ? 'all' : asked;
    this.shell.service(SubstitutionMemory).compile(left, right, reading)();
    return this.repeat(text, extent);
  }

  private applyOne(text: string): string {
    const { cursor } = this;
    const start = cursor.index - 1;
    const extent = cursor.take('g') ? 'all' : 'first';
    if (cursor.take('s')) return this.substitute(text, extent, 'option');
    if (cursor.take('S')) return this.substitute(text, extent, 'pattern');
    if (cursor.take('&')) return this.repeat(text, extent);
    if (extent === 'all') throw new ShellError("'s' or '&' modifier expected after 'g'");
    if (cursor.take('q')) return quoteWords(text);
    if (cursor.take('x')) return text.replace(/[^ \t\n]+/g, singleQuoted);
    if (cursor.take('p')) {
      this.printOnly = true;
      return text;
    }
    const letter = cursor.next;
    const reader = new ModifierReader(this.shell, cursor.text, { braced: true, quoting: 'expanded' }, start);
    const modifier = 'fFwW'.includes(letter) ? undefined : reader.next();
    if (!modifier) throw new ShellError(`illegal modifier: ${letter || '\n'}`);
    const counted = reader.index > start + 2;
    cursor.index = reader.index;
    const result = modifier(text);
    const failed = letter === 'c' ? !result.includes('/') : !counted && NEEDS[letter]?.test(text) === false;
    if (failed) throw new ShellError(`modifier failed: ${letter}`);
    return result;
  }

  private repeat(text: string, extent: 'first' | 'all'): string {
    const { last } = this.shell.service(SubstitutionMemory);
    if (!last) throw new ShellError('no previous substitution');
    const result = last.apply(text, extent);
    if (result === undefined) throw new ShellError('substitution failed');
    return result;
  }

  private side(delimiter: string): string {
    const { cursor } = this;
    let text = '';
    while (cursor.next !== '' && cursor.next !== '\n' && !cursor.take(delimiter)) {
      cursor.take('\\');
      text += cursor.next;
      cursor.index++;
    }
    return text;
  }
}
