// What the options of `typeset` or one of its kin ask for.
import {
  amended,
  type Attributes,
  BuiltinError,
  noAttributes,
  type Parameter,
  type ParameterType,
} from '../../state/index.ts';

/** The letters that stand for a yes-or-no attribute. */
export const ATTRIBUTE_LETTERS = {
  h: 'hide',
  H: 'hideValue',
  L: 'left',
  R: 'right',
  Z: 'zeros',
  l: 'lower',
  u: 'upper',
  r: 'readonly',
  t: 'tagged',
  x: 'exported',
  U: 'unique',
  P: 'private',
} as const;

const TYPE_LETTERS = { A: 'association', a: 'array', i: 'integer', E: 'float', F: 'float', n: 'reference' } as const;

/** The letters that each letter turns off. Two that exclude each other cancel out. */
const EXCLUSIONS: Readonly<Record<string, string | undefined>> = {
  i: 'aAEF',
  E: 'aAi',
  F: 'aAiE',
  A: 'a',
  L: 'R',
  R: 'LZ',
  Z: 'R',
  l: 'u',
  u: 'l',
  T: 'aAiEF',
};

const NUMBER_MEANINGS: Readonly<Record<string, string | undefined>> = {
  L: 'width',
  R: 'width',
  Z: 'width',
  i: 'base',
  E: 'precision',
  F: 'precision',
  p: 'layout',
};
const CONTROL_LETTERS = 'fgkmpz';
const STARTS_WITH_DIGIT = /^\d/;

/** Whether `parameter` has the type or attribute that `letter` stands for. */
export function hasLetter({ type, attributes, special }: Parameter, letter: string): boolean {
  if (letter === 'T') return special?.tie !== undefined;
  if (letter === 'E' || letter === 'F') return type === 'float' && attributes.exponent === (letter === 'E');
  if (isKeyOf(TYPE_LETTERS, letter)) return type === TYPE_LETTERS[letter];
  if (letter === 'h') return attributes.hide || attributes.private;
  return isKeyOf(ATTRIBUTE_LETTERS, letter) && attributes[ATTRIBUTE_LETTERS[letter]];
}

function isKeyOf<Table extends object>(table: Table, key: PropertyKey): key is keyof Table {
  return key in table;
}

/** The options as they were written. */
export interface WrittenOptions {
  /** The sign last given with each letter. */
  readonly signs: Map<string, string>;
  readonly numbers: Map<string, string>;
  /** A lone `+` ended them. */
  plus: boolean;
  /** How many arguments they took. */
  count: number;
}

/** Reads the options at the front of `args`. Any letter can follow `+`, and some can be followed by a number. */
export function readOptions(args: readonly string[], letters: string): WrittenOptions {
  const written: WrittenOptions = { signs: new Map(), numbers: new Map(), plus: false, count: 0 };
  while (args[written.count]?.[0] === '-' || args[written.count]?.[0] === '+') {
    const word = args[written.count++];
    written.plus = word === '+';
    if (word.length === 1 || word === '--') break;
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if (!letters.includes(letter)) throw new BuiltinError(`bad option: ${word[0]}${letter}`);
      written.signs.set(letter, word[0]);
      const rest = word.slice(at + 1);
      if (NUMBER_MEANINGS[letter] === undefined || !STARTS_WITH_DIGIT.test(rest || (args[written.count] ?? '')))
        continue;
      written.numbers.set(letter, rest || args[written.count++]);
      break;
    }
  }
  return written;
}

/** The meaning of a set of options. It does not depend on the shell's state, so it can be kept. */
export class Request {
  /** The type and attribute letters to turn on, and those that were given with `+`. */
  readonly on: string;
  readonly off: string;
  /** The type asked for, if any. */
  readonly type: ParameterType | undefined;
  /** What becomes of the attributes, but for `readonly`, which waits until the value has been assigned. */
  readonly changes: Partial<Attributes>;
  /** The attributes of a new parameter, likewise. */
  readonly fresh: Attributes;
  /** The signs of `-g` and `-m`. */
  readonly global: string | undefined;
  readonly matching: string | undefined;
  /** `-p`, and `-p1`. */
  readonly layout: 'line' | 'lines' | undefined;
  /** Turned off, whether by `+` or by an excluding letter. */
  private readonly dropped: string;

  /** `implied` is the letters that the command's name stands for. */
  constructor(
    readonly written: WrittenOptions,
    implied: string,
  ) {
    const signs = new Map([...implied.split('').map((letter) => [letter, '-'] as const), ...written.signs]);
    const given = (sign: string): string[] =>
      [...signs.keys()].filter((letter) => signs.get(letter) === sign && !CONTROL_LETTERS.includes(letter));
    this.off = given('+').join('');
    this.dropped =
      this.off +
      given('-')
        .map((letter) => EXCLUSIONS[letter] ?? '')
        .join('');
    this.on = given('-')
      .filter((letter) => !this.dropped.includes(letter))
      .join('');
    this.type = Object.entries(TYPE_LETTERS).find(([letter]) => this.sets(letter))?.[1];
    this.changes = this.attributeChanges();
    const fresh = amended(noAttributes, this.changes);
    this.fresh = JSON.stringify(fresh) === JSON.stringify(noAttributes) ? noAttributes : fresh;
    this.global = signs.get('g');
    this.matching = signs.get('m');
    this.layout = !signs.has('p') ? undefined : this.number('p') === 1 ? 'lines' : 'line';
  }

  /** Whether no type or attribute is mentioned. */
  get isBare(): boolean {
    return this.on === '' && this.off === '';
  }

  sets(letter: string): boolean {
    return this.on.includes(letter);
  }

  clears(letter: string): boolean {
    return this.dropped.includes(letter);
  }

  /** The type that `parameter` is to have. */
  typeFor(parameter: Parameter): ParameterType {
    if (this.type !== undefined) return this.type;
    if (this.sets('T')) return parameter.type;
    const loses =
      this.dropped !== '' &&
      Object.keys(TYPE_LETTERS).some((letter) => this.clears(letter) && hasLetter(parameter, letter));
    return loses ? 'scalar' : parameter.type;
  }

  private attributeChanges(): Partial<Attributes> {
    const changes: { -readonly [Name in keyof Attributes]?: Attributes[Name] } = {};
    for (const [letter, attribute] of Object.entries(ATTRIBUTE_LETTERS)) {
      if (this.clears(letter)) changes[attribute] = false;
      else if (this.sets(letter) && letter !== 'r') changes[attribute] = true;
    }
    if (this.type === 'float') changes.exponent = this.sets('E');
    const width = this.numberFor('LRZ');
    const base = this.numberFor('iEF');
    if (this.type === 'integer' && base !== undefined && (base < 2 || base > 36)) {
      throw new BuiltinError(`invalid base (must be 2 to 36 inclusive): ${base}`);
    }
    if (width !== undefined) changes.width = width;
    if (base !== undefined) changes.base = base;
    return changes;
  }

  private numberFor(letters: string): number | undefined {
    const letter = letters.split('').find((each) => this.sets(each) && this.written.numbers.has(each));
    return letter === undefined ? undefined : this.number(letter);
  }

  private number(letter: string): number | undefined {
    const text = this.written.numbers.get(letter);
    if (text === undefined) return undefined;
    if (letter === 'p' && text !== '0' && text !== '1') throw new BuiltinError(`bad argument to -p: ${text}`);
    if (!/^\d{1,9}$/.test(text)) throw new BuiltinError(`bad ${NUMBER_MEANINGS[letter]} value: ${text}`);
    return Number(text);
  }
}
