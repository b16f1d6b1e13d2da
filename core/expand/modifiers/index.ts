// Colon modifiers such as `:h` and `:s/a/b/`, which parameters, glob qualifiers and history all have.
import { evaluateInteger } from '../../arith/index.ts';
import { type Shell, ShellError } from '../../state/index.ts';
import { quote, unquote } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { changeCase } from '../characters.ts';
import { FieldSeparators } from '../separators.ts';
import { expandText } from '../words.ts';
import { absolute, extension, head, leadingComponents, resolved, root, tail } from './paths.ts';
import { type Quoting, type Side, SubstitutionMemory } from './substitution.ts';

export * from './substitution.ts';

/** What a modifier does to a word. */
export type Modifier = (word: string) => string;

/** Where modifiers are written. */
export interface ModifierPlace {
  /** False only after a parameter without braces, where digits do not belong to `:h` and `:t`. */
  readonly braced: boolean;
  readonly quoting: Quoting;
}

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));

/** Reads modifiers from text, one at a time. */
export class ModifierReader {
  constructor(
    private readonly shell: Shell,
    private readonly text: string,
    private readonly place: ModifierPlace,
    public index = 0,
  ) {}

  /** The modifier whose colon is at `index`. If there is none, `index` stays. */
  next(): Modifier | undefined {
    const start = this.index;
    const modifier = this.take(':') ? this.modifier('first') : undefined;
    if (modifier === undefined) this.index = start;
    return modifier;
  }

  private take(wanted: string): boolean {
    const found = this.text.startsWith(wanted, this.index);
    if (found) this.index += wanted.length;
    return found;
  }

  private modifier(extent: 'first' | 'all'): Modifier | undefined {
    const { shell } = this;
    const letter = this.text.charAt(this.index++);
    switch (letter) {
      case 'g':
        return this.modifier('all');
      case 's':
      case 'S':
        return this.substitution(letter === 'S' ? 'pattern' : 'option', extent);
      case '&':
        return (word) => shell.service(SubstitutionMemory).last?.apply(word, extent) ?? word;
      case 'f':
      case 'F':
      case 'w':
      case 'W': {
        const argument = letter === 'F' || letter === 'W' ? this.argument() : undefined;
        const inner = this.modifier(extent);
        return inner && (letter === 'f' || letter === 'F' ? repeating : byWords)(shell, inner, argument);
      }
      case 'h': {
        const count = this.count();
        return count === 0 ? head : (word) => leadingComponents(word, count);
      }
      case 't': {
        const count = this.count();
        return (word) => tail(word, count);
      }
      default:
        return simpleModifier(shell, letter);
    }
  }

  private count(): number {
    const digits = this.place.braced ? (/^\d*/.exec(this.text.slice(this.index))?.[0] ?? '') : '';
    this.index += digits.length;
    return Number(digits);
  }

  private delimiter(): string {
    const start = this.index;
    if (start < this.text.length) this.index += sys.characterLength(this.text, start);
    return this.text.slice(start, this.index);
  }

  private argument(): string {
    const open = this.delimiter();
    const close = CLOSERS.get(open) ?? open;
    const start = this.index;
    const end = this.text.indexOf(close, start);
    this.index = end < 0 ? this.text.length : end + close.length;
    return this.text.slice(start, end);
  }

  private side(delimiter: string): Side {
    const { text } = this;
    const start = this.index;
    while (this.index < text.length && !text.startsWith(delimiter, this.index)) {
      this.index += text[this.index] === '\\' && this.index + 1 < text.length ? 2 : 1;
    }
    return { text: text.slice(start, this.index), quoting: this.place.quoting };
  }

  private substitution(reading: 'pattern' | 'option', asked: 'first' | 'all'): Modifier {
    const delimiter = this.delimiter();
    const left = this.side(delimiter);
    if (delimiter === '' || !this.take(delimiter)) return failing('bad substitution');
    const right = this.side(delimiter);
    const extent = this.take(delimiter) && this.take(':G') ? 'all' : asked;
    const substitution = this.shell.service(SubstitutionMemory).compile(left, right, reading);
    return (word) => substitution().apply(word, extent) ?? word;
  }
}

function simpleModifier(shell: Shell, letter: string): Modifier | undefined {
  switch (letter) {
    case 'r':
      return root;
    case 'e':
      return extension;
    case 'a':
      return (word) => absolute(shell, word);
    case 'A':
      return (word) => word && resolved(shell, absolute(shell, word));
    case 'P':
      return (word) => resolved(shell, word);
    case 'c':
      return (word) => (word.includes('/') ? word : (shell.interpreter.findProgram(word) ?? word));
    case 'l':
    case 'u':
      return (word) => changeCase(shell, word, letter === 'l' ? 'lower' : 'upper');
    case 'q':
      return (word) => word && quote(word, 'backslash', shell.options);
    case 'Q':
      return (word) => unquote(word, shell.options);
    default:
      return undefined;
  }
}

function failing(message: string): Modifier {
  return () => {
    throw new ShellError(message);
  };
}

/** `:f` repeats a modifier until the word stays the same, and `:F:n:` at most n times. */
function repeating(shell: Shell, modifier: Modifier, times: string | undefined): Modifier {
  return (word) => {
    let result = word;
    for (let left = times === undefined ? -1 : evaluateInteger(shell, expandText(shell, times)); left !== 0; left--) {
      const before = result;
      result = modifier(before);
      if (result === before) break;
      shell.checkInterrupt();
    }
    return result;
  };
}

/** `:w` modifies each word of the text, and `:W:s:` each part between separators. */
function byWords(shell: Shell, modifier: Modifier, separator: string | undefined): Modifier {
  const modifyPart = (part: string): string => part && modifier(part);
  if (separator !== undefined) return (text) => text.split(separator).map(modifyPart).join(separator);
  return (text) => {
    const separators = shell.service(FieldSeparators).current;
    let result = '';
    for (let start = 0; start < text.length;) {
      const end = separators.find(text, start);
      const next = end < text.length ? separators.after(text, end) : end;
      result += modifyPart(text.slice(start, end)) + text.slice(end, next);
      start = next;
    }
    return result;
  };
}

/** The modifiers in `text`, which starts at the first colon, as one. In a glob qualifier, what is not one is ignored. */
export function compileModifiers(shell: Shell, text: string, place: ModifierPlace): Modifier {
  const reader = new ModifierReader(shell, text, place);
  const modifiers: Modifier[] = [];
  for (let next = reader.next(); next !== undefined; next = reader.next()) modifiers.push(next);
  const rest = text.slice(reader.index);
  if (rest !== '' && place.quoting !== 'expanded') {
    modifiers.push(failing(`unrecognized modifier${rest[0] === ':' && rest.length > 1 ? ` \`${rest[1]}'` : ''}`));
  }
  if (modifiers.length === 1) return modifiers[0];
  return (word) => modifiers.reduce((result, modifier) => modifier(result), word);
}
