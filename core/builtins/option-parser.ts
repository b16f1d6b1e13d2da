// The one parser of builtins' options.
import { BuiltinError } from '../state/index.ts';
import { isDigit } from '../syntax/lexer/characters.ts';

/**
 * How an option letter is given.
 * - `flag`: `-x`.
 * - `switch`: `-x` reads as true and `+x` as false.
 * - `value`: `-xTEXT` or `-x TEXT`.
 * - `attached`: `-xTEXT`, or `-x` alone, which reads as the empty string.
 * - `number`: `-x3`, `-x 3`, or `-x` alone, which reads as the empty string.
 */
export type OptionKind = 'flag' | 'switch' | 'value' | 'attached' | 'number';

/** A builtin's options, by letter. */
export type OptionTable = Readonly<Record<string, OptionKind>>;

/** The options that were given. */
export type GivenOptions<Table extends OptionTable> = {
  -readonly [Letter in keyof Table]?: Table[Letter] extends 'flag' | 'switch' ? boolean : string;
};

/** How a builtin's arguments are read. */
export interface OptionSyntax<Table extends OptionTable> {
  /** Without a table, every argument is an operand, but for a first `--`. */
  readonly options?: Table;
  /** An argument with an unknown letter is an error, unless this makes it an operand, as `-3` always is. */
  readonly unknown?: 'operand';
  /** A lone `-` and `--` end the options and are dropped, unless this keeps them as operands. */
  readonly keeps?: '-' | '--' | 'both';
  /** An argument that this matches is an operand, whatever its letters. */
  readonly operandPattern?: RegExp;
  /** The options end with the argument that holds this letter. */
  readonly last?: string;
}

const HYPHEN = 45;
const PLUS = 43;

/** With no prototype it is a hash table to V8, which would otherwise make a class for each set of letters. */
function emptyOptions(): Record<string, boolean | string> {
  return Object.create(null);
}

const NO_OPTIONS: Record<string, boolean | string> = Object.freeze(emptyOptions());

/** Reads options off the front of argument lists. */
export class OptionParser<Table extends OptionTable> {
  private readonly table: OptionTable;
  private readonly takesPlus: boolean;

  constructor(private readonly syntax: OptionSyntax<Table>) {
    this.table = syntax.options ?? {};
    this.takesPlus = Object.values(this.table).includes('switch');
  }

  /** Removes the options from `args`, which leaves the operands. */
  take(args: string[]): GivenOptions<Table> {
    const given = this.syntax.options === undefined ? NO_OPTIONS : emptyOptions();
    let next = 0;
    while (next < args.length) {
      const word = args[next];
      const sign = word.charCodeAt(0);
      if (sign !== HYPHEN && !(sign === PLUS && this.takesPlus)) break;
      if (word.length === 1 || word === '--') {
        if (this.drops(word)) next++;
        break;
      }
      if (this.isOperand(word)) break;
      next = this.readLetters(args, next, given);
      if (this.syntax.last !== undefined && given[this.syntax.last]) break;
    }
    if (next > 0) args.splice(0, next);
    // Each letter was stored with the type that its kind in the table gives it.
    return given as GivenOptions<Table>;
  }

  private drops(word: string): boolean {
    const { keeps, options } = this.syntax;
    if (keeps === 'both' || keeps === word || word === '+') return false;
    return word === '--' || options !== undefined;
  }

  private isOperand(word: string): boolean {
    const { options, unknown, operandPattern } = this.syntax;
    if (options === undefined || operandPattern?.test(word)) return true;
    if (isDigit(word.charCodeAt(1)) && this.table[word[1]] === undefined) return true;
    if (unknown !== 'operand') return false;
    for (let at = 1; at < word.length; at++) if (this.table[word[at]] === undefined) return true;
    return false;
  }

  /** Reads the cluster `args[index]`, and returns the index of the first argument that it has not used. */
  private readLetters(args: string[], index: number, given: Record<string, boolean | string>): number {
    const word = args[index++];
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      const kind = this.table[letter];
      if (letter === '-' && at === word.length - 1) break;
      if (kind === undefined) throw new BuiltinError(`bad option: ${word[0]}${letter}`);
      if (kind === 'flag' || kind === 'switch') {
        given[letter] = word[0] === '-';
        continue;
      }
      const rest = word.slice(at + 1);
      if (kind === 'number' && !isDigit((rest || (args[index] ?? '')).charCodeAt(0))) {
        given[letter] = '';
        continue;
      }
      if (kind === 'value' && rest === '' && index === args.length) {
        throw new BuiltinError(`argument expected: -${letter}`);
      }
      given[letter] = rest !== '' || kind === 'attached' ? rest : args[index++];
      break;
    }
    return index;
  }
}
